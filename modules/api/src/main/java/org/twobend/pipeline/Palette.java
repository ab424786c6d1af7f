package org.twobend.pipeline;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.twobend.graph.Drawing;
import org.twobend.graph.Refusal;
import org.twobend.graph.SlopeSet;
import org.twobend.graph.angles.AngleSet;
import org.twobend.measure.Measure;

/**
 * The set S of a drawing.
 *
 * @param angles present if the slopes only stand in for these
 */
public record Palette(SlopeSet slopes, Optional<AngleSet> angles) {
    /** The room that a drawing leaves is 2 to this power times what its points must move to reach the true angles. */
    private static final int MARGIN_BITS = 24;

    /** With more, a direction would have more digits than a certificate may give it. */
    private static final int MOST_BITS = 3000;

    /** The characters that a certificate may give an angle. */
    private static final int LONGEST_ANGLE = 1000;

    public static Palette of(SlopeSet slopes) {
        return new Palette(slopes, Optional.empty());
    }

    public static Palette of(AngleSet angles) {
        if (angles.angles().stream().anyMatch(angle -> angle.toString().length() > LONGEST_ANGLE)) {
            throw new Refusal("angles: an angle has more than " + LONGEST_ANGLE + " characters when it is written out");
        }
        return new Palette(angles.standIns(AngleSet.USUAL_BITS), Optional.of(angles));
    }

    /**
     * Has a method draw on these slopes. For angles it draws anew on finer stand-ins, until they are near enough.
     *
     * @throws Refusal if they would have to be longer than a certificate allows
     */
    public Draft draw(Function<Palette, Draft> method) {
        return find(palette -> Optional.of(method.apply(palette))).orElseThrow();
    }

    /** The same for a method that may find nothing. */
    Optional<Draft> find(Function<Palette, Optional<Draft>> method) {
        Optional<Draft> draft = method.apply(this);
        if (angles.isEmpty()) {
            return draft;
        }
        AngleSet exact = angles.get();
        int bits = AngleSet.USUAL_BITS;
        while (draft.isPresent()) {
            int needed = bitsNeeded(draft.get(), exact);
            if (needed <= bits) {
                return draft.map(near -> new Draft(near.candidate().claiming(angles), near.tidied()));
            }
            if (needed > MOST_BITS) {
                throw new Refusal("the drawing is too spread for exact angles");
            }
            // The next drawing is a little different, and may need a little more.
            bits = Math.min(MOST_BITS, needed + MARGIN_BITS);
            draft = method.apply(new Palette(exact.standIns(bits), angles));
        }
        return draft;
    }

    /**
     * A point moves by at most the error of a run times the rises along a path. In units of the least gap, no rise is
     * more than twice the spread, and no path has more segments than the drawing has points.
     */
    private static int bitsNeeded(Draft draft, AngleSet angles) {
        if (angles.hasRationalRuns()) {
            return 0;
        }
        Drawing drawing = draft.candidate().drawing();
        BigDecimal rises = Measure.of(drawing).spread().multiply(BigDecimal.valueOf(2L * drawing.pointCount()));
        return rises.toBigInteger().bitLength() + MARGIN_BITS;
    }
}
