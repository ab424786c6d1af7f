package org.twobend.layout.geometry;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.twobend.graph.Point;

/** The room that a rigid piece takes, as a few segments that are not horizontal. All stretches are measured by it. */
public final class Outline {
    /** The part of the line x = foot + run · y between two levels; a point if the two are equal. */
    private record Stroke(BigInteger foot, BigInteger run, BigInteger low, BigInteger high) {
        BigInteger xAt(BigInteger level) {
            return foot.add(run.multiply(level));
        }

        /** The most by which this lies to the right of another stroke, between two levels that both reach. */
        BigInteger lead(Stroke other, BigInteger from, BigInteger to) {
            BigInteger gain = run.subtract(other.run);
            return foot.subtract(other.foot).add(gain.multiply(gain.signum() > 0 ? to : from));
        }
    }

    private final List<Stroke> strokes = new ArrayList<>();

    /** Adds the segment that leaves (x, level) with a run, up or down to another level. */
    public void add(BigInteger x, BigInteger level, BigInteger run, BigInteger otherLevel) {
        strokes.add(new Stroke(x.subtract(run.multiply(level)), run, level.min(otherLevel), level.max(otherLevel)));
    }

    /** Adds the segment between two points; of a horizontal one only the second, since the next segment starts there. */
    public void addSpan(Point from, Point to) {
        BigInteger rise = from.y().subtract(to.y());
        add(
                to.x(),
                to.y(),
                rise.signum() == 0 ? ZERO : from.x().subtract(to.x()).divide(rise),
                from.y());
    }

    /** A new outline: this one together with another, which is moved to the right. */
    public Outline plus(Outline other, BigInteger dx) {
        Outline both = new Outline();
        both.strokes.addAll(strokes);
        for (Stroke stroke : other.strokes) {
            both.strokes.add(new Stroke(stroke.foot().add(dx), stroke.run(), stroke.low(), stroke.high()));
        }
        return both;
    }

    /**
     * How far {@code right} must move to the right, and at least {@code least}, to keep a gap from this outline on
     * every level that they share.
     */
    public BigInteger clearance(Outline right, BigInteger gap, BigInteger least) {
        BigInteger overlap = least.subtract(gap);
        for (Stroke mine : strokes) {
            for (Stroke other : right.strokes) {
                BigInteger low = mine.low().max(other.low());
                BigInteger high = mine.high().min(other.high());
                if (low.compareTo(high) <= 0) {
                    overlap = overlap.max(mine.lead(other, low, high));
                }
            }
        }
        return overlap.add(gap);
    }

    /** The same for outlines that share a level; it may be negative. */
    public BigInteger clearance(Outline right, BigInteger gap) {
        return clearance(right, gap, minX().subtract(right.maxX()));
    }

    /** The least x, or 0 if that is less: each piece is measured from a point of its own. */
    public BigInteger minX() {
        BigInteger min = ZERO;
        for (Stroke stroke : strokes) {
            min = min.min(stroke.xAt(stroke.low())).min(stroke.xAt(stroke.high()));
        }
        return min;
    }

    /** The greatest x, or 0 if that is greater. */
    public BigInteger maxX() {
        BigInteger max = ZERO;
        for (Stroke stroke : strokes) {
            max = max.max(stroke.xAt(stroke.low())).max(stroke.xAt(stroke.high()));
        }
        return max;
    }
}
