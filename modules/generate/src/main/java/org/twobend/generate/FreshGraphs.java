package org.twobend.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.twobend.embedding.Planarization;

/**
 * New graphs for shrinking to try. Few edits keep a graph in a dense family, and a fault that depends on the numbering may
 * survive none.
 */
final class FreshGraphs {
    /** Up to this size there are few graphs, so that a handful has a good chance to fail. */
    private static final int LARGEST_TINY = 6;

    /** Past this size edits serve, unless they must keep a family. */
    private static final int LARGEST_OF_ANY_FAMILY = 12;

    private static final int OF_A_TINY_SIZE = 12;
    private static final int OF_A_LARGER_SIZE = 4;

    /** The sizes that are tried lie at most this part apart. */
    private static final int SIZE_STEP = 16;

    private static final List<Family> VARIED =
            List.of(Family.OUTER_1_PLANAR, Family.NIC_PLANAR, Family.MIXED, Family.THINNED);

    private FreshGraphs() {}

    /** Tries for graphs of the domain, the smallest first. */
    static List<Supplier<Optional<Planarization>>> upTo(int vertices, Sample.Domain domain) {
        List<Family> families =
                domain.family().isPresent() ? List.of(domain.family().get()) : VARIED;
        int largest = domain.family().isPresent() ? vertices : Math.min(vertices, LARGEST_OF_ANY_FAMILY);
        List<Supplier<Optional<Planarization>>> tries = new ArrayList<>();
        for (int size = 1; size <= largest; size += 1 + size / SIZE_STEP) {
            int ofThisSize = size <= LARGEST_TINY ? OF_A_TINY_SIZE : OF_A_LARGER_SIZE;
            for (Family family : families) {
                if (family.sizeAtLeast(size) == size) {
                    addTries(tries, family, size, ofThisSize / families.size(), domain.bounds());
                }
            }
        }
        return tries;
    }

    private static void addTries(
            List<Supplier<Optional<Planarization>>> tries, Family family, int size, int count, Bounds bounds) {
        for (int index = 0; index < count; index++) {
            long seed = index;
            tries.add(() -> bounds.generate(family, size, seed));
        }
    }
}
