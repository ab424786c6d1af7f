package org.twobend.search;

import static org.twobend.graph.Topology.NONE;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.SameLen;
import org.twobend.graph.Topology;

/**
 * Some automorphisms of a small, simple graph: for each two vertices one that maps the first to the second and fixes
 * all before the first, if a short search finds one.
 */
final class Automorphisms {
    private static final int STEPS_PER_SEARCH = 5_000;

    private final Topology graph;
    private final boolean @SameLen("graph.vertices") [] @SameLen("graph.vertices") [] adjacent;

    /** By vertex, its image. Only those up to the vertex at hand count. */
    private final @IndexFor("graph.vertices") int @SameLen("graph.vertices") [] image;

    private int stepsLeft;

    private Automorphisms(Topology small) {
        graph = small;
        image = new int[graph.vertices.size()];
        adjacent = new boolean[graph.vertices.size()][];
        for (int vertex = 0; vertex < graph.vertices.size(); vertex++) {
            boolean[] row = new boolean[graph.vertices.size()];
            for (int dart = graph.firstDart(vertex); dart != NONE; dart = graph.nextOrNone(dart)) {
                row[graph.head(dart)] = true;
            }
            adjacent[vertex] = row;
        }
    }

    /** Each as the image of every vertex. */
    static List<int[]> of(Topology graph) throws InterruptedException {
        return new Automorphisms(graph).findAll();
    }

    private List<int[]> findAll() throws InterruptedException {
        List<int[]> found = new ArrayList<>();
        for (int vertex = 0; vertex < graph.vertices.size(); vertex++) {
            for (int target = vertex + 1; target < graph.vertices.size(); target++) {
                Clock.checkInterrupt();
                stepsLeft = STEPS_PER_SEARCH;
                if (extend(vertex, target)) {
                    found.add(image.clone());
                }
            }
            image[vertex] = vertex;
        }
        return found;
    }

    /** Tries to map a vertex to the target, and then all later ones. */
    private boolean extend(@IndexFor("graph.vertices") int vertex, @IndexFor("graph.vertices") int target) {
        if (stepsLeft-- <= 0 || graph.degree(vertex) != graph.degree(target)) {
            return false;
        }
        for (int earlier = 0; earlier < vertex; earlier++) {
            if (!agrees(earlier, vertex, target)) {
                return false;
            }
        }
        image[vertex] = target;
        int next = vertex + 1;
        if (next >= graph.vertices.size()) {
            return true;
        }
        // The next vertex tries itself first, so that few vertices move.
        for (int shift = 0; shift < graph.vertices.size(); shift++) {
            if (extend(next, (next + shift) % graph.vertices.size())) {
                return true;
            }
        }
        return false;
    }

    /** Whether mapping a vertex to the target agrees with the image of an earlier vertex. */
    private boolean agrees(
            @IndexFor("graph.vertices") int earlier,
            @IndexFor("graph.vertices") int vertex,
            @IndexFor("graph.vertices") int target) {
        boolean[] nextToVertex = adjacent[vertex];
        boolean[] nextToTarget = adjacent[target];
        return image[earlier] != target && nextToVertex[earlier] == nextToTarget[image[earlier]];
    }
}
