package org.twobend.cli.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.generate.Bounds;
import org.twobend.generate.CrossingRule;
import org.twobend.generate.Family;
import org.twobend.verify.Claims;
import picocli.CommandLine.Option;

/** The options that narrow a campaign's graphs. */
final class ScopeFlags {
    @Option(
            names = "--family",
            order = 20,
            paramLabel = "LIST",
            completionCandidates = GenerateCommand.Names.class,
            description = "Only these families, which 'generate --list' describes.")
    private List<String> families = new ArrayList<>();

    @Option(
            names = "--max-vertices",
            order = 21,
            paramLabel = "N",
            description =
                    "Only graphs up to this size. Default and most: 300. With --command, 40 by default and at most 10000.")
    private @Nullable Integer maxVertices;

    @Option(names = "--max-degree", order = 22, paramLabel = "D", description = "Only graphs with no higher degree.")
    private @Nullable Integer maxDegree;

    boolean areGiven() {
        return !families.isEmpty() || maxVertices != null || maxDegree != null;
    }

    /** The scope of these options. The usual values are their defaults. */
    Scope scope(int usualVertices, int mostVertices, int usualDegree, CrossingRule crossings) {
        int vertices = maxVertices == null ? usualVertices : maxVertices;
        int degree = maxDegree == null ? usualDegree : maxDegree;
        Options.requireRange("--max-vertices", vertices, 1, mostVertices);
        Options.requireRange("--max-degree", degree, Bounds.LEAST_DEGREE, Bounds.UNBOUNDED);
        List<Family> named = new ArrayList<>();
        for (String list : families) {
            Stream.of(list.split(",", -1)).forEach(name -> named.add(Family.named(name.strip())));
        }
        Scope scope = new Scope(named, new Bounds(vertices, degree, crossings, /* biconnected= */ false));
        scope.requireEachFamily();
        return scope;
    }

    /** A claim about crossings narrows the graphs to those that can meet it. */
    static CrossingRule ruleOf(Claims claims) {
        if (claims.maxCrossings().equals(Optional.of(0))) {
            return CrossingRule.PLANAR;
        }
        if (claims.crossingClass().isEmpty()) {
            return CrossingRule.ANY;
        }
        return claims.crossingClass().get() == Claims.CrossingClass.IC ? CrossingRule.IC : CrossingRule.NIC;
    }
}
