package org.twobend.compact;

import static org.twobend.graph.Topology.NONE;

import java.util.Set;
import org.twobend.embedding.Planarization;
import org.twobend.embedding.edit.PlaneMap;
import org.twobend.graph.collect.Darts;
import org.twobend.graph.collect.Flags;
import org.twobend.graph.collect.Ints;
import org.twobend.graph.traversal.Components;

/** Adds a {@link Scaffold}'s auxiliary edges to a map that grows, and chooses its outer faces. */
final class ScaffoldBuilder {
    final Planarization embedding;
    final PlaneMap plane;

    /** By dart, the scaffold's face on its left. */
    final Ints faceOf;

    /** By face, an uncrossed dart that has it on its left. */
    final Ints firstDarts = new Ints();

    /** By face, the number of its sides. */
    final Ints sizes = new Ints();

    final Ints outerDarts = new Ints();
    private final Set<CompactCase> reached;

    ScaffoldBuilder(Planarization embedding, Set<CompactCase> reached) {
        this.embedding = embedding;
        this.plane = new PlaneMap(embedding);
        this.faceOf = Ints.withRoom(embedding.darts.size());
        this.reached = reached;
    }

    Scaffold build(Outline outline) {
        for (int index = 0; index < outline.joins().size(); index += 2) {
            plane.splitFace(
                    realCorner(outline.joins().get(index)),
                    realCorner(outline.joins().get(index + 1)));
        }
        for (int dummy = firstDummy(); dummy < plane.vertexCount(); dummy++) {
            enclose(dummy);
        }
        bypassCutVertices();
        numberFaces();
        chooseOuterFaces(outline);
        return new Scaffold(this);
    }

    private int realCorner(int piece) {
        return isCrossed(Darts.twin(piece)) ? plane.faceNext(piece) : piece;
    }

    private void enclose(int dummy) {
        for (int dart = plane.firstDart(dummy); dart != NONE; dart = plane.nextOrNone(dart)) {
            int back = Darts.twin(plane.next(dart));
            if (plane.head(dart) == plane.tail(back)) {
                throw new IllegalArgumentException("adjacent edges cross");
            }
            if (plane.faceNext(plane.faceNext(dart)) == back) {
                reached.add(CompactCase.SIDE_REUSED);
            } else {
                reached.add(CompactCase.SIDE_ADDED);
                plane.splitFace(plane.faceNext(dart), back);
            }
        }
    }

    /** Cuts off each corner at which the walk around a face meets a vertex again. */
    private void bypassCutVertices() {
        int darts = dartCount();
        Flags walked = new Flags(darts);
        Ints seenFrom = Ints.filled(plane.vertexCount(), NONE);
        for (int start = 0; start < darts; start++) {
            if (walked.get(start)) {
                continue;
            }
            seenFrom.set(plane.tail(start), start);
            int arriving = start;
            for (int leaving = plane.faceNext(start); leaving != start; leaving = plane.faceNext(arriving)) {
                walked.set(leaving, true);
                if (seenFrom.get(plane.tail(leaving)) == start) {
                    reached.add(CompactCase.CUT_VERTEX);
                    arriving = plane.splitFace(arriving, plane.faceNext(leaving));
                } else {
                    seenFrom.set(plane.tail(leaving), start);
                    arriving = leaving;
                }
            }
        }
    }

    /** The kites come first, in the order of their crossings. The darts at a dummy lie in its kite. */
    private void numberFaces() {
        while (faceOf.size() < dartCount()) {
            faceOf.add(NONE);
        }
        for (int dummy = firstDummy(); dummy < plane.vertexCount(); dummy++) {
            int kite = addFace(plane.faceNext(plane.firstDart(dummy)));
            for (int dart = plane.firstDart(dummy); dart != NONE; dart = plane.nextOrNone(dart)) {
                faceOf.set(dart, kite);
                faceOf.set(Darts.twin(dart), kite);
            }
        }
        for (int dart = 0; dart < faceOf.size(); dart++) {
            if (faceOf.get(dart) == NONE) {
                addFace(dart);
            }
        }
    }

    private int addFace(int start) {
        int face = firstDarts.add(start);
        sizes.add(0);
        for (int dart = start; faceOf.get(dart) != face; dart = faceNext(dart)) {
            faceOf.set(dart, face);
            sizes.increase(face, 1);
        }
        return face;
    }

    private void chooseOuterFaces(Outline outline) {
        Ints componentOf = new Ints();
        Ints best = new Ints();
        for (int component : Components.of(outline.joins().isEmpty() ? embedding : plane.topology())) {
            componentOf.add(component);
            if (component == best.size()) {
                best.add(NONE);
            }
        }
        for (int face = 0; face < firstDarts.size(); face++) {
            int own = componentOf.get(plane.tail(firstDarts.get(face)));
            int rival = best.get(own);
            if (rival == NONE || isInKite(rival) || sizes.get(face) > faceSize(rival)) {
                best.set(own, firstDarts.get(face));
            }
        }
        for (int piece : outline.outerPieces().toArray()) {
            best.set(componentOf.get(plane.tail(piece)), outside(piece));
        }
        for (int component = 0; component < best.size(); component++) {
            int dart = best.get(component);
            if (dart != NONE) {
                outerDarts.add(isInKite(dart) ? doubleSide(dart) : dart);
            }
        }
        if (best.size() > 1) {
            reached.add(CompactCase.SEVERAL_COMPONENTS);
        }
    }

    /** An uncrossed dart in the same face of the planarization, beyond the auxiliary edges that cut off corners. */
    private int outside(int piece) {
        int dart = piece;
        while (isCrossed(dart) || isCrossed(Darts.twin(dart))) {
            dart = plane.faceNext(dart);
        }
        if (isInKite(dart) && isAuxiliary(dart)) {
            dart = Darts.twin(dart);
        }
        for (boolean grew = !isInKite(dart); grew; ) {
            grew = false;
            int side = dart;
            for (int left = faceSize(dart); left > 0 && !grew; left--, side = faceNext(side)) {
                int beyond = Darts.twin(side);
                if (isAuxiliary(side) && !isInKite(beyond) && faceSize(beyond) > faceSize(dart)) {
                    dart = beyond;
                    grew = true;
                }
            }
        }
        return dart;
    }

    /** Gives a kite an auxiliary copy of one side, and returns a dart of the face between the two. */
    private int doubleSide(int side) {
        reached.add(CompactCase.SIDE_DOUBLED);
        int kite = faceOf.get(side);
        firstDarts.set(kite, plane.splitFace(side, plane.faceNext(side)));
        faceOf.add(kite);
        faceOf.add(NONE);
        addFace(side);
        return side;
    }

    int dartCount() {
        return 2 * plane.edgeCount();
    }

    /** The dart that follows along the scaffold's face, which passes the crossings by. */
    int faceNext(int dart) {
        int next = plane.faceNext(dart);
        return isCrossed(next) ? plane.previous(next) : next;
    }

    private int firstDummy() {
        return embedding.graph().vertexCount();
    }

    private boolean isAuxiliary(int dart) {
        return dart >= embedding.darts.size();
    }

    private boolean isCrossed(int dart) {
        return plane.head(dart) >= firstDummy();
    }

    private boolean isInKite(int dart) {
        return faceOf.get(dart) < embedding.crossingCount();
    }

    private int faceSize(int dart) {
        return sizes.get(faceOf.get(dart));
    }
}
