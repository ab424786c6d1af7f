package org.twobend.verify.refutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Offers the checker declarations and axioms of every kind, right and wrong alike. It alone sorts them out. */
final class Offers {
    private static final int RANDOM_TRIES = 600;

    private final SmallGraph graph;
    private final Dialogue dialogue;
    private final Random random;

    /** The automorphisms that were accepted. */
    private int declared;

    private Offers(SmallGraph graph, Dialogue dialogue, Random random) {
        this.graph = graph;
        this.dialogue = dialogue;
        this.random = random;
    }

    static Dialogue all(SmallGraph graph, DrawingClass drawingClass, Random random) {
        Offers offers = new Offers(graph, new Dialogue(graph, drawingClass), random);
        offers.forMinimalDrawings();
        offers.automorphisms();
        offers.swapsOfVias();
        for (int i = 0; i < RANDOM_TRIES; i++) offers.block();
        return offers.dialogue;
    }

    /** Only the kinds whose proofs do not need a minimal drawing. */
    static Dialogue forEveryDrawing(SmallGraph graph, Random random) {
        Offers offers = new Offers(graph, new Dialogue(graph, DrawingClass.ONE_PLANAR), random);
        offers.forEveryDrawing();
        return offers.dialogue;
    }

    /** Also the kinds that need a minimal drawing, but not the least one. */
    static Dialogue forMinimalDrawings(SmallGraph graph, Random random) {
        Offers offers = new Offers(graph, new Dialogue(graph, DrawingClass.ONE_PLANAR), random);
        offers.forMinimalDrawings();
        return offers.dialogue;
    }

    private void forEveryDrawing() {
        fixes();
        for (int e = 0; e < graph.m(); e++) {
            dialogue.offer("some", e);
            if (graph.capacities().get(e) > 1) longOnes(e);
            for (int f = 0; f < graph.m(); f++) {
                dialogue.offer("mark", e, f);
                for (int mask = 0; mask < 32; mask++) dialogue.offer("parity", e, f, mask);
                for (int g = 0; g < graph.m(); g++) dialogue.offer("one", e, f, g);
            }
        }
    }

    private void forMinimalDrawings() {
        forEveryDrawing();
        for (int e = 0; e < graph.m(); e++) {
            for (int f = 0; f < graph.m(); f++) forMinimalDrawings(e, f);
        }
    }

    private void forMinimalDrawings(int e, int f) {
        dialogue.offer("ic", e, f);
        for (int g = 0; g < graph.m(); g++) {
            dialogue.offer("kite", e, f, g);
            for (int h = 0; f < e && h < g; h++) dialogue.offer("apart", e, f, g, h);
        }
    }

    /** Each set of edges that are independent of e, as it is, and with its first edge once more. */
    private void longOnes(int e) {
        List<List<Integer>> sets = new ArrayList<>(List.of(List.of()));
        for (int f = 0; f < graph.m(); f++) {
            if (!Collections.disjoint(graph.edges().get(e), graph.edges().get(f))) continue;
            for (List<Integer> smaller : List.copyOf(sets)) {
                List<Integer> set = new ArrayList<>(smaller);
                set.add(f);
                sets.add(set);
                dialogue.offer("one", e, set);
                dialogue.offer("one", e, set, set.get(0));
            }
        }
    }

    /** The short lists that the specification names, in any order, and some with a switch left out or repeated. */
    private void fixes() {
        for (int i = 0; i < graph.n() * graph.n(); i++) {
            int u = random.nextInt(graph.n());
            int v = random.nextInt(graph.n());
            List<String> switches = new ArrayList<>();
            for (int e = 0; e < graph.m(); e++) {
                if (graph.edges().get(e).contains(u)) switches.add(e + " " + v);
                if (graph.edges().get(e).contains(v)) switches.add(e + " " + u);
            }
            if (switches.isEmpty()) continue;
            Collections.shuffle(switches, random);
            dialogue.offer("fix", switches.get(0), switches.get(0));
            dialogue.offer("fix", switches.subList(1, switches.size()));
            dialogue.offer("fix", switches);
        }
    }

    private void automorphisms() {
        for (int i = 0; i < RANDOM_TRIES && declared < graph.n(); i++) {
            List<Integer> p = graph.permutation(random);
            List<Integer> image = anyImages(p);
            addVias(p, image);
            if (random.nextInt(4) == 0) p.set(0, p.get(1));
            if (random.nextInt(4) == 0) Collections.swap(p, random.nextInt(p.size()), p.size() - 1);
            offerAutomorphism(movedVariables(image), p);
        }
    }

    /** Such a swap keeps some links of two paths with a common end, but is an automorphism only if it keeps all. */
    private void swapsOfVias() {
        int count = graph.spelledOut().n();
        for (int via = graph.n(); via < count; via++) {
            for (int other = graph.n(); other < via; other++) {
                List<Integer> p =
                        new ArrayList<>(IntStream.range(0, count).boxed().toList());
                Collections.swap(p, via, other);
                offerAutomorphism(1, p);
            }
        }
    }

    private void offerAutomorphism(int length, List<Integer> p) {
        if (!dialogue.offer("auto", length, p)) return;
        for (int pair = 0; pair <= length; pair++) {
            for (int j = 0; j < 4; j++) dialogue.offer("lex", declared, pair, j);
        }
        declared++;
    }

    /** For each edge another one, between the images of its ends if one is left there, and of whatever capacity. */
    private List<Integer> anyImages(List<Integer> p) {
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, graph.m()).boxed().toList());
        Collections.shuffle(left, random);
        List<Integer> images = new ArrayList<>();
        for (List<Integer> edge : graph.edges()) {
            Integer image = left.stream()
                    .filter(f -> graph.edges().get(f).equals(SmallGraph.image(edge, p)))
                    .findFirst()
                    .orElse(left.get(0));
            left.remove(image);
            images.add(image);
        }
        return images;
    }

    /** The vias of all images in turn. If the capacities differ, they come to lie on the wrong paths. */
    private void addVias(List<Integer> p, List<Integer> image) {
        for (int e = 0; e < graph.m(); e++) {
            List<Integer> vias = new ArrayList<>(graph.vias(image.get(e)));
            List<Integer> ends = graph.edges().get(e);
            if (p.get(ends.get(0)) > p.get(ends.get(1))) Collections.reverse(vias);
            p.addAll(vias);
        }
    }

    /** The number of pairs of an automorphism. */
    private int movedVariables(List<Integer> image) {
        int moved = 0;
        for (int e = 0; e < graph.m(); e++) {
            if (image.get(e) != e) moved++;
        }
        for (List<Integer> pair : graph.pairs()) {
            if (!pair.containsAll(List.of(image.get(pair.get(0)), image.get(pair.get(1))))) moved++;
        }
        return moved;
    }

    /** Some crossings, nearly all other edges, now and then a crossed one too, and any partition of the vertices. */
    private void block() {
        List<Integer> crossed = new ArrayList<>();
        List<List<Integer>> pairs = graph.pairs();
        for (int i = random.nextInt(3); i > 0; i--) crossed.addAll(pairs.get(random.nextInt(pairs.size())));
        List<Integer> others = new ArrayList<>();
        for (int e = 0; e < graph.m(); e++) {
            if (crossed.contains(e) == (random.nextInt(8) == 0)) others.add(e);
        }
        List<String> lists = new ArrayList<>(Collections.nCopies(5 + random.nextInt(2), "/"));
        List<Integer> vertices = graph.permutation(random);
        for (int i = 0; i < crossed.size() / 2; i++) vertices.add(graph.n() + i);
        for (int i = 0; i < vertices.size(); i++) {
            int list = i < lists.size() ? i : random.nextInt(lists.size());
            lists.set(list, lists.get(list) + " " + vertices.get(i));
        }
        dialogue.offer("block", crossed, "/", others, lists);
    }
}
