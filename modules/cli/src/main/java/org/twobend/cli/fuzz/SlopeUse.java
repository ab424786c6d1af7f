package org.twobend.cli.fuzz;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.twobend.Method;
import org.twobend.fuzzing.UncheckedDrawing;
import org.twobend.generate.Dice;
import org.twobend.generate.Sample;
import org.twobend.graph.Slope;
import org.twobend.graph.SlopeSet;

/**
 * What a trial makes of its sample's slopes. It derives all from them, so that shrinking and replaying need nothing more.
 *
 * @param fewest whether it takes only as many as the compact method finds a drawing on
 * @param asAngles whether it draws on exact angles near them, most of which have irrational slopes
 */
record SlopeUse(boolean fewest, boolean asAngles) {
    private static final double FEWEST_SHARE = 0.2;
    private static final double ANGLES_SHARE = 0.1;
    private static final int PARTS_OF_A_DEGREE = 1000;

    static SlopeUse random(Method method, Dice dice) {
        return new SlopeUse(dice.chance(FEWEST_SHARE) && method == Method.COMPACT, dice.chance(ANGLES_SHARE));
    }

    /** The sample with the slopes that are to be drawn on. A search that fails is dear, so a run asks only once. */
    Sample narrowed(Sample sample) {
        return fewest
                ? new Sample(sample.embedding(), UncheckedDrawing.fewestOf(sample.slopes(), sample.embedding()))
                : sample;
    }

    UncheckedDrawing draw(
            SlopeSet slopes, Function<SlopeSet, UncheckedDrawing> layout, UnaryOperator<UncheckedDrawing> tidying) {
        return asAngles
                ? UncheckedDrawing.onAngles(degreesNear(slopes), layout, tidying)
                : tidying.apply(layout.apply(slopes));
    }

    /** The default set becomes the equispaced one. Any other is rounded, with angles that collide moved on. */
    private static String degreesNear(SlopeSet slopes) {
        if (slopes.equals(SlopeSet.even(slopes.size()))) {
            return "even:" + slopes.size();
        }
        Set<Long> parts = new TreeSet<>();
        for (Slope slope : slopes.slopes()) {
            long rounded = Math.round(slope.degrees() * PARTS_OF_A_DEGREE);
            while (!parts.add(rounded % (180 * PARTS_OF_A_DEGREE))) {
                rounded++;
            }
        }
        return parts.stream().map(part -> part + "/" + PARTS_OF_A_DEGREE).collect(Collectors.joining(","));
    }
}
