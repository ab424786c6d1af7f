package org.twobend.verify.refutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** A graph, with the specification's numbers written out a second time. An edge is the list of its two ends. */
record SmallGraph(int n, List<List<Integer>> edges, List<Integer> capacities) {
    SmallGraph(int n, List<List<Integer>> edges) {
        this(n, edges, Collections.nCopies(edges.size(), 1));
    }

    static SmallGraph multipartite(int... sizes) {
        List<Integer> part = new ArrayList<>();
        for (int i = 0; i < sizes.length; i++) part.addAll(Collections.nCopies(sizes[i], i));
        List<List<Integer>> edges = new ArrayList<>();
        for (int a = 0; a < part.size(); a++) {
            for (int b = a + 1; b < part.size(); b++) {
                if (!part.get(a).equals(part.get(b))) edges.add(List.of(a, b));
            }
        }
        return new SmallGraph(part.size(), edges);
    }

    static SmallGraph complete(int n) {
        return multipartite(IntStream.range(0, n).map(v -> 1).toArray());
    }

    /** The graph of a refutation. */
    static SmallGraph in(String text) {
        int n = 0;
        List<List<Integer>> edges = new ArrayList<>();
        List<Integer> capacities = new ArrayList<>();
        for (String line : text.lines().toList()) {
            String[] fields = line.split(" ", -1);
            switch (fields[0]) {
                case "vertex" -> n++;
                case "edge", "path" -> {
                    edges.add(List.of(Integer.valueOf(fields[1]), Integer.valueOf(fields[2])));
                    capacities.add(1);
                }
                case "via" -> capacities.set(edges.size() - 1, capacities.get(edges.size() - 1) + 1);
                default -> {}
            }
        }
        return new SmallGraph(n, edges, capacities);
    }

    /** The vertices and the edges in another order. */
    SmallGraph shuffled(Random random) {
        List<Integer> p = permutation(random);
        List<Integer> order = new ArrayList<>(IntStream.range(0, m()).boxed().toList());
        Collections.shuffle(order, random);
        return new SmallGraph(
                n,
                order.stream().map(e -> image(edges.get(e), p)).toList(),
                order.stream().map(capacities::get).toList());
    }

    SmallGraph firstEdges(int count) {
        return new SmallGraph(n, edges.subList(0, count), capacities.subList(0, count));
    }

    /** With one more via on an edge for each time that it is named. */
    SmallGraph longer(Integer... some) {
        List<Integer> more = new ArrayList<>(capacities);
        for (int e : some) more.set(e, more.get(e) + 1);
        return new SmallGraph(n, edges, more);
    }

    /** With one more path, of capacity 2, between the ends of each of these edges. */
    SmallGraph doubled(Integer... some) {
        List<List<Integer>> moreEdges = new ArrayList<>(edges);
        List<Integer> moreCapacities = new ArrayList<>(capacities);
        for (int e : some) {
            moreEdges.add(edges.get(e));
            moreCapacities.add(2);
        }
        return new SmallGraph(n, moreEdges, moreCapacities);
    }

    /** The vias of an edge, from its first end to its second. */
    List<Integer> vias(int e) {
        int first = n;
        for (int capacity : capacities.subList(0, e)) first += capacity - 1;
        return IntStream.range(first, first + capacities.get(e) - 1).boxed().toList();
    }

    /** The graph that is refuted: its edges are the links, in the order of the file. */
    SmallGraph spelledOut() {
        List<List<Integer>> links = new ArrayList<>();
        for (int e = 0; e < m(); e++) {
            List<Integer> route = new ArrayList<>(edges.get(e));
            route.addAll(1, vias(e));
            for (int i = 1; i < route.size(); i++) links.add(image(List.of(i - 1, i), route));
        }
        return new SmallGraph(n + links.size() - m(), links);
    }

    /** For each link, its edge. */
    List<Integer> edgeOfLink() {
        List<Integer> owners = new ArrayList<>();
        for (int e = 0; e < m(); e++) owners.addAll(Collections.nCopies(capacities.get(e), e));
        return owners;
    }

    List<Integer> permutation(Random random) {
        List<Integer> p = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(p, random);
        return p;
    }

    static List<Integer> image(List<Integer> edge, List<Integer> p) {
        return edge.stream().map(p::get).sorted().toList();
    }

    int m() {
        return edges.size();
    }

    /** The ends of some edges. */
    Set<Integer> ends(List<Integer> some) {
        Set<Integer> ends = new HashSet<>();
        for (int e : some) ends.addAll(edges.get(e));
        return ends;
    }

    /** The pairs [e, f] of independent edges with f &lt; e, in the order of the row. */
    List<List<Integer>> pairs() {
        List<List<Integer>> pairs = new ArrayList<>();
        for (int e = 0; e < m(); e++) {
            for (int f = 0; f < e; f++) {
                if (Collections.disjoint(edges.get(e), edges.get(f))) pairs.add(List.of(e, f));
            }
        }
        return pairs;
    }

    int x(int e, int f) {
        return e < f ? x(f, e) : 1 + m() + e * (e - 1) / 2 + f;
    }

    int s(int e, int v) {
        return 1 + m() + m() * (m() - 1) / 2 + e * n + v;
    }

    /** The text up to the argument, in the lowest version that has its records. */
    String header(DrawingClass drawingClass) {
        List<String> lines = new ArrayList<>();
        lines.add(Texts.line("twobend-refutation", edgeOfLink().size() == m() ? 1 : 2));
        lines.add(Texts.line("class", drawingClass));
        for (int v = 0; v < n; v++) lines.add(Texts.line("vertex", v));
        int via = n;
        for (int e = 0; e < m(); e++) {
            lines.add(Texts.line(capacities.get(e) == 1 ? "edge" : "path", edges.get(e)));
            for (int i = 1; i < capacities.get(e); i++) lines.add(Texts.line("via", via++));
        }
        return String.join("\n", lines) + "\n";
    }
}
