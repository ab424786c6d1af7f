package org.twobend.verify.refutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Drawings by brute force and JGraphT's planarity test. A drawing is given by the pairs of links that cross. */
final class Drawings {
    private Drawings() {}

    static boolean exists(SmallGraph graph, DrawingClass drawingClass, List<List<Integer>> crossings) {
        SmallGraph links = graph.spelledOut();
        for (int i = 0; i < crossings.size(); i++) {
            if (!fits(links, drawingClass, crossings.subList(0, i), crossings.get(i))) return false;
        }
        return hasPlanarPlanarization(links, crossings);
    }

    private static boolean fits(
            SmallGraph graph, DrawingClass drawingClass, List<List<Integer>> earlier, List<Integer> pair) {
        for (List<Integer> other : earlier) {
            Set<Integer> shared = graph.ends(other);
            shared.retainAll(graph.ends(pair));
            if (!Collections.disjoint(other, pair)) return false;
            if (drawingClass == DrawingClass.IC && !shared.isEmpty()) return false;
            if (drawingClass == DrawingClass.NIC && shared.size() >= 2) return false;
        }
        return true;
    }

    private static boolean hasPlanarPlanarization(SmallGraph graph, List<List<Integer>> crossings) {
        Graph<Integer, DefaultEdge> planarization = new SimpleGraph<>(DefaultEdge.class);
        for (int v = 0; v < graph.n() + crossings.size(); v++) planarization.addVertex(v);
        Set<Integer> crossed = new HashSet<>();
        for (int i = 0; i < crossings.size(); i++) {
            crossed.addAll(crossings.get(i));
            for (int end : graph.ends(crossings.get(i))) planarization.addEdge(graph.n() + i, end);
        }
        for (int e = 0; e < graph.m(); e++) {
            List<Integer> ends = graph.edges().get(e);
            if (!crossed.contains(e)) planarization.addEdge(ends.get(0), ends.get(1));
        }
        return new BoyerMyrvoldPlanarityInspector<>(planarization).isPlanar();
    }

    /** The row of the drawing D of the lemmas, as true literals, if the graph has a drawing in the class. */
    static Optional<List<Integer>> leastRow(SmallGraph graph, DrawingClass drawingClass) {
        SmallGraph links = graph.spelledOut();
        List<List<List<Integer>>> candidates = List.of(List.of());
        while (!candidates.isEmpty()) {
            Optional<List<Integer>> least = candidates.stream()
                    .filter(crossings -> hasPlanarPlanarization(links, crossings))
                    .map(crossings -> row(graph, ofEdges(graph, crossings)))
                    .min(Comparator.comparing(Drawings::bits));
            if (least.isPresent()) return least;
            candidates = withOneMore(candidates, links, drawingClass);
        }
        return Optional.empty();
    }

    private static List<List<List<Integer>>> withOneMore(
            List<List<List<Integer>>> candidates, SmallGraph graph, DrawingClass drawingClass) {
        List<List<Integer>> pairs = graph.pairs();
        List<List<List<Integer>>> longer = new ArrayList<>();
        for (List<List<Integer>> crossings : candidates) {
            int from = crossings.isEmpty() ? 0 : pairs.indexOf(crossings.get(crossings.size() - 1));
            for (List<Integer> pair : pairs.subList(from, pairs.size())) {
                if (!fits(graph, drawingClass, crossings, pair)) continue;
                List<List<Integer>> more = new ArrayList<>(crossings);
                more.add(pair);
                longer.add(more);
            }
        }
        return longer;
    }

    /** The crossings of links as those of their edges. */
    static List<List<Integer>> ofEdges(SmallGraph graph, List<List<Integer>> crossings) {
        List<Integer> owners = graph.edgeOfLink();
        return crossings.stream()
                .map(pair -> pair.stream().map(owners::get).toList())
                .toList();
    }

    /** Here the crossings are pairs [e, f] of edges, with f ≤ e. */
    static List<Integer> row(SmallGraph graph, List<List<Integer>> crossings) {
        List<List<Integer>> odd = graph.pairs().stream()
                .filter(pair -> Collections.frequency(crossings, pair) % 2 == 1)
                .toList();
        Set<Integer> crossed = new HashSet<>();
        odd.forEach(crossed::addAll);
        List<Integer> row = new ArrayList<>();
        for (int e = 0; e < graph.m(); e++) row.add(crossed.contains(e) ? 1 + e : -1 - e);
        for (List<Integer> pair : graph.pairs())
            row.add((odd.contains(pair) ? 1 : -1) * graph.x(pair.get(0), pair.get(1)));
        return row;
    }

    private static String bits(List<Integer> row) {
        StringBuilder bits = new StringBuilder();
        for (int literal : row) bits.append(literal > 0 ? '1' : '0');
        return bits.toString();
    }
}
