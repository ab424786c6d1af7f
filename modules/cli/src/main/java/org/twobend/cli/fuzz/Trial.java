package org.twobend.cli.fuzz;

import org.twobend.Method;
import org.twobend.generate.Sample;

/**
 * One run of our own methods: an input, and how it is to be drawn.
 *
 * @param traced whether a run of the paper's method is traced, and each of its steps confirmed
 */
record Trial(Input input, Method method, boolean tidy, boolean traced, SlopeUse use) {
    Sample sample() {
        return input.sample();
    }

    Trial with(Sample other) {
        return new Trial(new Input(input.origin(), other, input.domain()), method, tidy, traced, use);
    }

    /** How it is drawn, as tables and messages say it. */
    String way() {
        return way(method, tidy);
    }

    static String way(Method method, boolean tidy) {
        return method + (tidy ? ", tidied" : "");
    }
}
