package org.twobend.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.checkerframework.checker.index.qual.IndexFor;
import org.twobend.graph.Topology;
import org.twobend.graph.collect.Ints;
import org.twobend.graph.collect.Items;

/**
 * The graph that a formula speaks of, with its vertices in their {@link LinkedOrder}. An edge's source is its lower end.
 *
 * <p>If it is <i>smoothed</i>, an edge stands for a path through vertices of degree 2, its <i>vias</i>, and may be
 * parallel to others. The vias are numbered after the vertices, edge by edge and from the source on.
 */
final class SmallGraph extends Topology {
    /** By vertex or via, its number in the graph that this one was made of. */
    private final Ints originals;

    /** By edge, its source, its vias and its target. */
    private final Items<Ints> paths;

    private SmallGraph(Topology renumbered, Ints originals, Items<Ints> paths) {
        super(renumbered);
        this.originals = originals;
        this.paths = paths;
    }

    /** A simple graph, with no vias. */
    static SmallGraph of(Topology original) {
        return keeping(original, LinkedOrder.byDegree(original));
    }

    /** A non-planar block, with all its vertices of degree 2 as vias. No path of a block returns to its start. */
    static SmallGraph smoothed(Topology block) {
        Ints kept = new Ints();
        for (int vertex : LinkedOrder.byLinks(block).toArray()) {
            if (block.degree(block.vertices.check(vertex)) != 2) {
                kept.add(vertex);
            }
        }
        return keeping(block, kept);
    }

    private static SmallGraph keeping(Topology original, Ints kept) {
        Ints numbers = Ints.filled(original.vertexCount(), NONE);
        for (int vertex = 0; vertex < kept.size(); vertex++) {
            numbers.set(kept.get(vertex), vertex);
        }
        Ints originals = kept.copy();
        Ints ends = new Ints();
        Items<Ints> paths = new Items<>();
        for (int high = 0; high < kept.size(); high++) {
            for (Ints down : pathsDown(original, original.vertices.check(kept.get(high)), numbers)) {
                Ints path = Ints.of(numbers.get(down.pop()));
                while (!down.isEmpty()) {
                    path.add(originals.add(down.pop()));
                }
                path.add(high);
                paths.add(path);
                ends.add(path.get(0));
                ends.add(high);
            }
        }
        return new SmallGraph(withEnds(kept.size(), ends.toArray()), originals, paths);
    }

    /** The paths from a vertex to those with lower numbers, each without its start. The shortest come first. */
    private static List<Ints> pathsDown(Topology original, @IndexFor("#1.vertices") int start, Ints numbers) {
        List<Ints> paths = new ArrayList<>();
        for (int dart = original.firstDart(start); dart != NONE; dart = original.nextOrNone(dart)) {
            int head = original.head(dart);
            Ints path = numbers.get(head) == NONE ? LinkedOrder.pathFrom(original, dart) : Ints.of(head);
            if (numbers.get(path.last()) < numbers.get(start)) {
                paths.add(path);
            }
        }
        paths.sort(Comparator.comparingInt(Ints::size).thenComparingInt(path -> numbers.get(path.last())));
        return paths;
    }

    boolean hasVias() {
        return originals.size() > vertexCount();
    }

    /** The number of a vertex or via in the graph that this one was made of. */
    int originalVertex(int vertex) {
        return originals.get(vertex);
    }

    /** How often an edge may be crossed: once, and once more for each via. */
    int capacity(int edge) {
        return paths.get(edge).size() - 1;
    }

    /** The vertex or via that lies so many steps along an edge, from 0 to its capacity. */
    int along(int edge, int steps) {
        return paths.get(edge).get(steps);
    }

    /** The simple graph on the vertices and the vias. */
    Topology unsmoothed() {
        Ints ends = new Ints();
        for (int edge = 0; edge < edgeCount(); edge++) {
            for (int step = 0; step < capacity(edge); step++) {
                ends.add(along(edge, step));
                ends.add(along(edge, step + 1));
            }
        }
        return withEnds(originals.size(), ends.toArray());
    }

    /** The edge onto which an automorphism of the {@link #unsmoothed} graph maps an edge. */
    int imageOf(int edge, Ints automorphism) {
        int from = automorphism.get(along(edge, 0));
        int to = automorphism.get(along(edge, capacity(edge)));
        int second = automorphism.get(along(edge, 1));
        for (int image : edgesBetween(vertices.check(from), vertices.check(to)).toArray()) {
            if (along(image, from < to ? 1 : capacity(image) - 1) == second) {
                return image;
            }
        }
        throw new IllegalArgumentException(automorphism + " is no automorphism");
    }

    Ints edgesBetween(@IndexFor("this.vertices") int one, @IndexFor("this.vertices") int other) {
        Ints found = new Ints();
        for (int dart = firstDart(one); dart != NONE; dart = nextOrNone(dart)) {
            if (head(dart) == other) {
                found.add(edge(dart));
            }
        }
        return found;
    }

    boolean areIndependent(@IndexFor("this.edges") int edge, @IndexFor("this.edges") int other) {
        return !isEnd(source(edge), other) && !isEnd(target(edge), other);
    }

    private boolean isEnd(@IndexFor("this.vertices") int vertex, @IndexFor("this.edges") int edge) {
        return vertex == source(edge) || vertex == target(edge);
    }
}
