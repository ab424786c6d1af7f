package org.twobend.arbitraries;

import java.util.List;
import java.util.Optional;
import org.twobend.embedding.Planarization;
import org.twobend.generate.Bounds;
import org.twobend.generate.Dice;
import org.twobend.generate.Family;
import org.twobend.generate.RandomSlopes;
import org.twobend.generate.Sample;

/** Makes random samples of a domain, with no slope to spare. */
record Sampler(Sample.Domain domain) {
    private static final int MOST_TRIES = 2000;

    /** After so many tries, sizes are mostly small: under a low bound on the degree, a dense family has only those. */
    private static final int TRIES_OF_ANY_SIZE = 5;

    /** Throws an {@link IllegalArgumentException} if it finds none. */
    Sample next(Dice dice) {
        Bounds bounds = domain.bounds();
        List<Family> families = families();
        for (int tries = 0; tries < MOST_TRIES && !families.isEmpty(); tries++) {
            Family family = dice.pick(families);
            int least = family.sizeAtLeast(1);
            int vertices = tries < TRIES_OF_ANY_SIZE
                    ? dice.between(least, bounds.maxVertices())
                    : dice.mostlySmall(least, bounds.maxVertices());
            Optional<Planarization> embedding = bounds.generate(family, vertices, dice.seed());
            if (embedding.isPresent()) {
                int slopes = domain.slopesNeeded().applyAsInt(embedding.get().graph());
                return new Sample(embedding.get(), RandomSlopes.of(slopes, dice.seed()));
            }
        }
        throw new IllegalArgumentException("found no such graph with at most " + bounds.maxVertices() + " vertices"
                + (bounds.maxDegree() == Bounds.UNBOUNDED ? "" : " and degree at most " + bounds.maxDegree()));
    }

    private List<Family> families() {
        List<Family> any = domain.bounds().biconnected() ? Family.biconnected() : List.of(Family.values());
        List<Family> asked =
                domain.family().isPresent() ? List.of(domain.family().get()) : any;
        return asked.stream()
                .filter(family -> family.sizeAtLeast(1) <= domain.bounds().maxVertices())
                .toList();
    }
}
