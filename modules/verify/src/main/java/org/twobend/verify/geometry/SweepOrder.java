package org.twobend.verify.geometry;

import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.SameLen;
import org.twobend.verify.exact.Points;
import org.twobend.verify.index.Buckets;
import org.twobend.verify.index.Range;

/**
 * The points and the segments of a drawing in the order in which a sweep meets them. They are copied into that order,
 * so that the sweep reads memory from front to back.
 *
 * <p>A point's <i>rank</i> is its place in the order. The segments come by the ranks of their lower ends, and then by
 * slope; a segment's <i>turn</i> is its place among them.
 */
public final class SweepOrder {
    public final Drawing drawing;
    /** The points by rank. */
    public final Points ranks;

    public final Range turns;

    private final @IndexFor("this.drawing.points") int @SameLen("this.drawing.points") [] pointOfRank;
    private final @IndexFor("this.drawing.segments") int @SameLen("this.turns") [] segment;
    private final @IndexFor("this.drawing.slopes.ports") int @SameLen("this.turns") [] slope;
    private final @IndexFor("this.ranks") int @SameLen("this.turns") [] lower;
    private final @IndexFor("this.ranks") int @SameLen("this.turns") [] upper;

    public SweepOrder(Drawing swept) {
        drawing = swept;
        pointOfRank = drawing.points.sortedByWords();
        ranks = drawing.points.inOrder(pointOfRank);
        turns = new Range(drawing.segments.size());
        segment = turns.blankTable(drawing.segments);
        slope = turns.blankTable(drawing.slopes.ports);
        lower = turns.blankTable(ranks);
        upper = turns.blankTable(ranks);
        sortSegments(rankOfPoints());
    }

    private @IndexFor("this.ranks") int @SameLen("this.drawing.points") [] rankOfPoints() {
        var rankOf = drawing.points.blankTable(ranks);
        for (int rank = 0; rank < drawing.points.size(); rank++) rankOf[pointOfRank[rank]] = ranks.admit(rank);
        return rankOf;
    }

    private void sortSegments(@IndexFor("this.ranks") int @SameLen("this.drawing.points") [] rankOf) {
        var slopeOf = drawing.segments.blankTable(drawing.slopes.ports);
        var lowerOf = drawing.segments.blankTable(ranks);
        var upperOf = drawing.segments.blankTable(ranks);
        for (int s = 0; s < drawing.segments.size(); s++) {
            slopeOf[s] = drawing.slope(s);
            lowerOf[s] = rankOf[drawing.lower(s)];
            upperOf[s] = rankOf[drawing.upper(s)];
        }
        var bySlope = Buckets.sort(drawing.segments, drawing.segments.ascending(), drawing.slopes.ports, slopeOf);
        int next = 0;
        for (int s : Buckets.sort(drawing.segments, bySlope, ranks, lowerOf)) {
            int turn = turns.admit(next++);
            segment[turn] = s;
            slope[turn] = slopeOf[s];
            lower[turn] = lowerOf[s];
            upper[turn] = upperOf[s];
        }
    }

    public @IndexFor("this.drawing.points") int point(@IndexFor("this.ranks") int rank) {
        return pointOfRank[drawing.points.admit(rank)];
    }

    public Segment segment(@IndexFor("this.turns") int turn) {
        return new Segment(drawing, segment[turn], slope[turn], ranks.get(upper[turn]));
    }

    public @IndexFor("this.ranks") int lower(@IndexFor("this.turns") int turn) {
        return lower[turn];
    }

    public @IndexFor("this.ranks") int upper(@IndexFor("this.turns") int turn) {
        return upper[turn];
    }
}
