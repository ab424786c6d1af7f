package org.twobend.graph;

import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.IndexOrLow;
import org.checkerframework.checker.index.qual.SameLen;
import org.twobend.graph.collect.Darts;
import org.twobend.graph.collect.Ints;
import org.twobend.graph.collect.Items;
import org.twobend.graph.collect.Sizes;
import org.twobend.graph.collect.Tables;

/** An immutable simple undirected graph whose vertices have ids and labels. */
public final class Graph extends Topology {
    /** Pictures cut a label at the same place. */
    private static final Pattern LONG_LABEL = Pattern.compile("(?s)^(.{39}).{2,}");

    private final String @SameLen("this.vertices") [] ids;
    private final String @SameLen("this.vertices") [] labels;

    private Graph(Topology simple, Builder builder) {
        super(simple);
        ids = new String[vertices.size()];
        labels = new String[vertices.size()];
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            ids[vertex] = builder.ids.get(vertex);
            labels[vertex] = builder.labels.get(vertex);
        }
    }

    /**
     * The graph on the ids "0", "1", … with the given ends, two an edge. It takes linear time.
     *
     * @throws Refusal if an edge is a loop, or repeats another
     * @throws IllegalArgumentException if the last edge lacks its target
     * @throws IndexOutOfBoundsException if an end is no vertex
     */
    public static Graph of(int vertexCount, int... ends) {
        Builder builder = Builder.numbered(vertexCount);
        for (int end : ends) {
            builder.ends.add(end);
        }
        return builder.build();
    }

    /** The vertex's id in the input. */
    public String id(@IndexFor("this.vertices") int vertex) {
        return ids[vertex];
    }

    /** The text that a picture shows at the vertex. */
    public String label(@IndexFor("this.vertices") int vertex) {
        return labels[vertex];
    }

    /** The vertex as messages name it: as a picture labels it, and by its id too if that differs, as in "a (id 0)". */
    public String vertexName(@IndexFor("this.vertices") int vertex) {
        String shown = shown(vertex);
        return shown.equals(id(vertex)) ? shown : shown + " (id " + id(vertex) + ")";
    }

    /** The edge by the ids of its ends, as in "0-1". */
    public String edgeName(@IndexFor("this.edges") int edge) {
        return id(source(edge)) + "-" + id(target(edge));
    }

    /** The edge as messages name it, as in "0-1" or "a-b (ids 0-1)". */
    public String labelledEdgeName(@IndexFor("this.edges") int edge) {
        String shown = shown(source(edge)) + "-" + shown(target(edge));
        String byIds = edgeName(edge);
        return shown.equals(byIds) ? shown : shown + " (ids " + byIds + ")";
    }

    /** The label as one short line, or the id where the label says no more. */
    private String shown(@IndexFor("this.vertices") int vertex) {
        String line = label(vertex).replaceAll("\\p{Cntrl}", " ").strip();
        if (line.isEmpty() || label(vertex).equals(id(vertex))) {
            return id(vertex);
        }
        return LONG_LABEL.matcher(line).replaceFirst("$1…");
    }

    /** Collects vertices and edges, which keep their order. The caller keeps the ids distinct. Nothing may be null. */
    public static final class Builder {
        private final Items<String> ids = new Items<>();
        private final Items<String> labels = new Items<>();
        private final Ints ends = new Ints();

        /** Starts with no vertex. */
        public Builder() {}

        /** A builder that holds the vertices "0", "1", … already. */
        public static Builder numbered(int vertexCount) {
            Builder builder = new Builder();
            for (int vertex = 0; vertex < Sizes.checked(vertexCount); vertex++) {
                builder.addVertex(Integer.toString(vertex));
            }
            return builder;
        }

        /** Adds a vertex labelled with its id, and returns its number. */
        public int addVertex(String id) {
            labels.add(Objects.requireNonNull(id, "id"));
            return ids.add(id);
        }

        /**
         * Gives a vertex another label than its id.
         *
         * @throws IndexOutOfBoundsException if the vertex has not been added
         */
        public void setLabel(int vertex, String label) {
            labels.set(vertex, Objects.requireNonNull(label, "label"));
        }

        /**
         * Adds an edge between two vertices, given by their numbers.
         *
         * @throws IndexOutOfBoundsException if an end has not been added; the builder then stays as it was
         */
        public void addEdge(int source, int target) {
            Objects.checkIndex(source, ids.size());
            Objects.checkIndex(target, ids.size());
            ends.add(source);
            ends.add(target);
        }

        /**
         * The graph, in linear time. The builder may go on afterwards.
         *
         * @throws Refusal if an edge is a loop, or repeats another
         */
        public Graph build() {
            return buildSimplified(edge -> {
                int source = Darts.forward(edge);
                throw new Refusal("the graph is not simple: edge " + ids.get(ends.get(source)) + "-"
                        + ids.get(ends.get(Darts.twin(source))) + " is a loop, or repeats another");
            });
        }

        /**
         * The graph without loops, and with only the first of parallel edges.
         *
         * @param dropped is told each call of {@link #addEdge} that is left out, counted from 0, in ascending order
         */
        public Graph buildSimplified(IntConsumer dropped) {
            Topology all = Topology.withEnds(ids.size(), ends.toArray());
            boolean[] kept = firstOfTheirKind(all);
            Ints simple = Ints.withRoom(ends.size());
            for (int edge = 0; edge < all.edges.size(); edge++) {
                if (kept[edge]) {
                    simple.add(all.source(edge));
                    simple.add(all.target(edge));
                } else {
                    dropped.accept(edge);
                }
            }
            return new Graph(
                    simple.size() == ends.size() ? all : Topology.withEnds(ids.size(), simple.toArray()), this);
        }

        private static boolean @SameLen("#1.edges") [] firstOfTheirKind(Topology all) {
            boolean[] first = new boolean[all.edges.size()];
            @IndexOrLow("all.vertices")
            int[] seenFrom = Tables.none(all.vertices, all.vertices);
            for (int vertex = 0; vertex < all.vertices.size(); vertex++) {
                for (int dart = all.firstDart(vertex); dart != NONE; dart = all.nextOrNone(dart)) {
                    int head = all.head(dart);
                    if (head > vertex && seenFrom[head] != vertex) {
                        seenFrom[head] = vertex;
                        first[all.edge(dart)] = true;
                    }
                }
            }
            return first;
        }
    }
}
