package org.twobend.verify.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.twobend.verify.claim.Refusal;
import org.twobend.verify.claim.Text;
import org.twobend.verify.exact.Point;

/** Slopes as people write them, by rise over run: {@code 0,1,-1,1/2,0.25,inf}. */
public final class SlopeList {
    private static final String VERTICAL = "inf";

    private SlopeList() {}

    /** Refuses a malformed list, and one that repeats a slope. */
    public static List<Point> read(String list) {
        Numerals numerals = new Numerals(Refusal::new);
        Set<Point> directions = new TreeSet<>(Point::compareSlopes);
        for (String item : spelledOut(list).split(",", -1)) {
            if (!directions.add(direction(item.strip(), numerals))) {
                throw new Refusal("the slope " + Text.quote(item.strip()) + " is repeated");
            }
        }
        return new ArrayList<>(directions);
    }

    private static String spelledOut(String list) {
        return switch (list) {
            case "orthogonal" -> "0,inf";
            case "octilinear" -> "0,1,inf,-1";
            default -> list;
        };
    }

    private static Point direction(String slope, Numerals numerals) {
        if (slope.equals(VERTICAL)) return Point.of(BigInteger.ZERO, BigInteger.ONE);
        Fraction riseOverRun = numerals.read(Spelling.of(slope));
        return Point.of(riseOverRun.denominator(), riseOverRun.numerator()).withSweep();
    }

    /** The slope of a direction, in lowest terms. */
    public static String show(Point direction) {
        if (direction.x().signum() == 0) return VERTICAL;
        BigInteger common = direction.x().gcd(direction.y());
        BigInteger run = direction.x().abs().divide(common);
        BigInteger rise = direction.y().multiply(run).divide(direction.x());
        return run.equals(BigInteger.ONE) ? rise.toString() : rise + "/" + run;
    }
}
