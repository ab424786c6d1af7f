package org.twobend.cli.fuzz;

import java.util.function.UnaryOperator;
import org.twobend.Method;
import org.twobend.fuzzing.UncheckedDrawing;
import org.twobend.generate.Sample;
import org.twobend.graph.SlopeSet;

/** The code under test. */
@FunctionalInterface
interface Layout {
    /** A share of the effort that {@code draw} spends on tidying. */
    double TIDYING_EFFORT = 0.01;

    UncheckedDrawing draw(Trial trial);

    /** The product's own methods. */
    static UncheckedDrawing real(Trial trial) {
        return tidyingBy(drawing -> drawing.tidied(TIDYING_EFFORT)).draw(trial);
    }

    /** The product's methods with the given tidying. Nothing falls back on the untidied drawing if that fails. */
    static Layout tidyingBy(UnaryOperator<UncheckedDrawing> tidying) {
        return trial -> trial.use()
                .draw(
                        trial.sample().slopes(),
                        slopes -> untidied(trial, slopes),
                        trial.tidy() ? tidying : plain -> plain);
    }

    private static UncheckedDrawing untidied(Trial trial, SlopeSet slopes) {
        Sample sample = trial.sample();
        // Comparing base edges shows the checker only the winners, so most runs take the first, which shuffling varies.
        return trial.method() == Method.PAPER
                ? UncheckedDrawing.paper(sample.embedding(), slopes, trial.tidy(), trial.traced())
                : UncheckedDrawing.compact(sample.embedding(), slopes);
    }
}
