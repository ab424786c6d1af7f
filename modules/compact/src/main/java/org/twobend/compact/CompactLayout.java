package org.twobend.compact;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.twobend.embedding.Planarization;
import org.twobend.graph.Drawing;
import org.twobend.graph.Graph;
import org.twobend.graph.Refusal;
import org.twobend.graph.SlopeFrame;
import org.twobend.graph.SlopeSet;

/**
 * Draws an embedded graph on any {@link #slopesNeeded} slopes, with its rotations and crossings, in linear time and
 * polynomial area. An edge with c crossings has at most max(2, 2c) bends.
 *
 * <p>For even Δ it also tries one slope fewer, which can fail. No edge may cross itself or an adjacent edge.
 */
public final class CompactLayout {
    private CompactLayout() {}

    /** max(2, ⌊Δ/2⌋ + 1). */
    public static int slopesNeeded(int maxDegree) {
        return Math.max(2, maxDegree / 2 + 1);
    }

    public static int slopesNeeded(Graph graph) {
        return slopesNeeded(graph.maxDegree());
    }

    /** max(2, ⌈Δ/2⌉). No drawing has fewer slopes, unless Δ ≤ 2. */
    public static int fewestSlopes(int maxDegree) {
        return Math.max(2, (maxDegree + 1) / 2);
    }

    /** The least number of slopes on which {@link #find} succeeds. That does not depend on which slopes they are. */
    public static int fewestSlopesFound(Planarization embedding) {
        int fewest = fewestSlopes(embedding.graph().maxDegree());
        if (fewest == slopesNeeded(embedding.graph())) {
            return fewest;
        }
        Planarization onePlane =
                embedding.isOnePlane() ? embedding : Pieces.of(embedding).embedding();
        Optional<Ties> ties = new TieSearch(onePlane, fewest).find(EnumSet.noneOf(CompactCase.class));
        return ties.isPresent() ? fewest : fewest + 1;
    }

    /**
     * Draws the graph, its components side by side.
     *
     * @throws Refusal if there are fewer than {@link #slopesNeeded} slopes and {@link #find} finds no drawing
     */
    public static Drawing draw(Planarization embedding, SlopeSet slopes) {
        return draw(embedding, slopes, EnumSet.noneOf(CompactCase.class));
    }

    /** Draws the graph, and adds the cases that it meets to {@code reached}. */
    public static Drawing draw(Planarization embedding, SlopeSet slopes, Set<CompactCase> reached) {
        return find(embedding, slopes, reached)
                .orElseThrow(() -> failure(embedding.graph().maxDegree(), slopes.size()));
    }

    /** Says why there is no drawing on so many slopes. */
    public static Refusal failure(int maxDegree, int slopes) {
        return new Refusal(
                slopes < fewestSlopes(maxDegree)
                        ? tooFew(maxDegree, slopes)
                        : "the compact method found no drawing on " + slopes + " slopes, though there may be one; "
                                + slopesNeeded(maxDegree) + " slopes always suffice for a maximum degree of "
                                + maxDegree);
    }

    /** Says that a set has fewer than the {@link #fewestSlopes}. */
    public static String tooFew(int maxDegree, int slopes) {
        int fewest = fewestSlopes(maxDegree);
        return "the compact method needs " + (fewest < slopesNeeded(maxDegree) ? "at least " : "") + fewest
                + " slopes for a maximum degree of " + maxDegree + ", but the set has " + slopes;
    }

    /** The drawing; always there on {@link #slopesNeeded} slopes, and on the {@link #fewestSlopes} if a search finds it. */
    public static Optional<Drawing> find(Planarization embedding, SlopeSet slopes, Set<CompactCase> reached) {
        if (slopes.size() < fewestSlopes(embedding.graph().maxDegree())) {
            return Optional.empty();
        }
        if (embedding.isOnePlane()) {
            return find(embedding, new SlopeFrame(slopes), reached);
        }
        reached.add(CompactCase.EDGE_CUT);
        Pieces pieces = Pieces.of(embedding);
        return find(pieces.embedding(), new SlopeFrame(slopes), reached).map(pieces::join);
    }

    /** The same for a 1-plane graph, in a frame with at least the {@link #fewestSlopes}. */
    public static Optional<Drawing> find(Planarization embedding, SlopeFrame frame, Set<CompactCase> reached) {
        Optional<Levels> levels = hasFullVertex(embedding, frame)
                ? new TieSearch(embedding, slopeCount(frame)).find(reached).map(Levels::of)
                : Optional.of(untiedLevels(embedding, frame, Outline.free(), 0, reached));
        return levels.map(found -> draw(embedding, found, frame, reached));
    }

    /**
     * Draws a 1-plane graph in one of the many ways that the construction allows. The frame must have at least the
     * {@link #fewestSlopes}; with fewer than {@link #slopesNeeded} the result may be empty.
     *
     * @param turn picks the st-order; any number that is not negative
     */
    public static Optional<Drawing> findVariant(Planarization embedding, SlopeFrame frame, Outline outline, int turn) {
        Set<CompactCase> reached = EnumSet.noneOf(CompactCase.class);
        Optional<Levels> levels = hasFullVertex(embedding, frame)
                ? new TieSearch(embedding, slopeCount(frame))
                        .findVariant(outline, turn)
                        .map(Levels::of)
                : Optional.of(untiedLevels(embedding, frame, outline, turn, reached));
        return levels.map(found -> draw(embedding, found, frame, reached));
    }

    private static int slopeCount(SlopeFrame frame) {
        return frame.portCount() + 1;
    }

    private static boolean hasFullVertex(Planarization embedding, SlopeFrame frame) {
        return embedding.graph().maxDegree() == 2 * slopeCount(frame);
    }

    private static Levels untiedLevels(
            Planarization embedding, SlopeFrame frame, Outline outline, int turn, Set<CompactCase> reached) {
        Scaffold scaffold = new ScaffoldBuilder(embedding, reached).build(outline);
        return Levels.of(Hosts.of(StOrder.of(scaffold, turn, reached), 2 * slopeCount(frame), reached));
    }

    private static Drawing draw(Planarization embedding, Levels levels, SlopeFrame frame, Set<CompactCase> reached) {
        Stars stars = Stars.of(levels, frame, reached);
        Columns columns = Columns.of(frame, levels.order.size(), levels.count());
        if (columns instanceof Columns.Wide) {
            reached.add(CompactCase.WIDE_NUMBERS);
        }
        stars.placeIn(columns);
        return trace(embedding, stars, columns);
    }

    /** An edge is a stub, a horizontal segment and a stub. */
    private static Drawing trace(Planarization embedding, Stars stars, Columns columns) {
        Drawing.Builder drawing = new Drawing.Builder(embedding.graph());
        for (int vertex = 0; vertex < embedding.graph().vertices.size(); vertex++) {
            stars.addCentre(drawing, columns, embedding.real(vertex));
        }
        for (int edge = 0; edge < embedding.graph().edges.size(); edge++) {
            drawing.startEdge();
            stars.addBends(
                    drawing, columns, embedding.firstPiece(embedding.graph().forward(edge)));
        }
        return drawing.build();
    }
}
