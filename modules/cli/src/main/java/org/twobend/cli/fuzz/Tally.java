package org.twobend.cli.fuzz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.twobend.Method;
import org.twobend.fuzzing.UncheckedDrawing;
import org.twobend.generate.Family;

/** How many certified runs met each method, family and case. Safe across threads. */
final class Tally {
    private static final String TRACED = "paper, traced as well";
    private static final String ON_FEWEST = "of the compact ones, on fewest slopes";
    private static final String ON_ANGLES = "of all these, on exact angles";

    private final List<Method> methods;
    private final Map<Object, LongAdder> counts = new ConcurrentHashMap<>();
    private final LongAdder certified = new LongAdder();

    /** An outside program has no methods. */
    Tally(List<Method> methods) {
        this.methods = methods;
    }

    void add(Input input) {
        certified.increment();
        count(input.origin());
    }

    void add(Trial trial, Set<Enum<?>> reached) {
        add(trial.input());
        count(trial.way());
        if (trial.traced()) {
            count(TRACED);
        }
        if (trial.use().fewest()) {
            count(ON_FEWEST);
        }
        if (trial.use().asAngles()) {
            count(ON_ANGLES);
        }
        reached.forEach(this::count);
    }

    private void count(Object row) {
        counts.computeIfAbsent(row, unused -> new LongAdder()).increment();
    }

    private long countOf(Object row) {
        LongAdder count = counts.get(row);
        return count == null ? 0 : count.sum();
    }

    long certified() {
        return certified.sum();
    }

    List<String> table() {
        List<String> lines = new ArrayList<>();
        section(lines, "Method", ways());
        List<String> origins = new ArrayList<>();
        Arrays.stream(Family.values()).forEach(family -> origins.add(family.toString()));
        origins.add(Scope.K_PLANE);
        origins.removeIf(origin -> !counts.containsKey(origin));
        section(lines, "Family", origins);
        for (Method method : methods) {
            section(lines, "Case of the " + method + " method", UncheckedDrawing.casesOf(method));
        }
        return lines;
    }

    private List<String> ways() {
        List<String> rows = new ArrayList<>();
        methods.forEach(method -> rows.addAll(List.of(Trial.way(method, false), Trial.way(method, true))));
        if (methods.contains(Method.PAPER)) {
            rows.add(TRACED);
        }
        if (methods.contains(Method.COMPACT)) {
            rows.add(ON_FEWEST);
        }
        if (!methods.isEmpty()) {
            rows.add(ON_ANGLES);
        }
        return rows;
    }

    private void section(List<String> lines, String heading, List<? extends Object> rows) {
        if (rows.isEmpty()) {
            return;
        }
        lines.add(String.format(Locale.ROOT, "%-46s%12s", heading, "runs"));
        rows.forEach(row -> lines.add(String.format(Locale.ROOT, "  %-44s%,12d", label(row), countOf(row))));
        lines.add("");
    }

    private static String label(Object row) {
        return row.toString().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Such as "40 of 42 cases reached". */
    Optional<String> coverage() {
        List<Object> all = methods.stream().flatMap(Tally::cases).toList();
        long reached = all.stream().filter(counts::containsKey).count();
        return all.isEmpty() ? Optional.empty() : Optional.of(reached + " of " + all.size() + " cases reached");
    }

    private static Stream<Object> cases(Method method) {
        return List.<Object>copyOf(UncheckedDrawing.casesOf(method)).stream();
    }
}
