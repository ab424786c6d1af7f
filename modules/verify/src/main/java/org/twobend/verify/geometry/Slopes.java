package org.twobend.verify.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.IndexOrHigh;
import org.checkerframework.checker.index.qual.IndexOrLow;
import org.checkerframework.checker.index.qual.SameLen;
import org.twobend.verify.exact.Point;
import org.twobend.verify.exact.Points;
import org.twobend.verify.exact.Side;
import org.twobend.verify.index.Range;

/**
 * The set S, as the 2K <i>ports</i> by which a segment can leave a point. They are numbered counterclockwise from the
 * right. The first K <i>run with the sweep</i>: they lead to later points in its order.
 */
public final class Slopes {
    public final Range ports;

    private final Point @SameLen("this.ports") [] direction;
    private final @IndexFor("this.ports") int @SameLen("this.ports") [] opposite;

    /** The gate. The directions run with the sweep, and are sorted counterclockwise. */
    @SuppressWarnings("nullness:new.array") // The loop fills it.
    Slopes(List<Point> withSweep) {
        List<Point> all = new ArrayList<>(withSweep);
        for (Point onwards : withSweep) all.add(Point.origin().minus(onwards));
        ports = new Range(all.size());
        direction = new Point[ports.size()];
        for (int port = 0; port < ports.size(); port++) direction[port] = all.get(port);
        opposite = ports.table(ports, port -> (port + withSweep.size()) % all.size());
    }

    /** K, the size of S. */
    public @IndexOrHigh("this.ports") int count() {
        return ports.size() / 2;
    }

    public Point direction(@IndexFor("this.ports") int port) {
        return direction[port];
    }

    public boolean runsWithSweep(@IndexFor("this.ports") int port) {
        return port < count();
    }

    public @IndexFor("this.ports") int opposite(@IndexFor("this.ports") int port) {
        return opposite[port];
    }

    public boolean hasHorizontal() {
        return Arrays.stream(direction).anyMatch(onwards -> onwards.y().signum() == 0);
    }

    /** The port that leads from one point to another, or NONE. The points must differ. */
    @IndexOrLow("this.ports")
    int portBetween(Points points, @IndexFor("#1") int from, @IndexFor("#1") int to) {
        if (points.compare(from, to) < 0) return portWithSweep(points, from, to);
        int back = portWithSweep(points, to, from);
        return back == Range.NONE ? Range.NONE : opposite[back];
    }

    private @IndexOrLow("this.ports") int portWithSweep(
            Points points, @IndexFor("#1") int lower, @IndexFor("#1") int upper) {
        int low = 0;
        int high = count() - 1;
        while (low <= high) {
            @IndexFor("this.ports")
            int middle = (low + high) / 2;
            Side side = points.side(upper, lower, direction[middle]);
            if (side == Side.ON) return middle;
            if (side == Side.LEFT) low = middle + 1;
            else high = middle - 1;
        }
        return Range.NONE;
    }
}
