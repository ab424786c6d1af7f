package org.twobend.search.sat;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twobend.graph.collect.Ints;

class CdclTest {
    private static final int VARIABLES = 10;

    private static final class Counter implements Witness {
        int forgotten;

        @Override
        public void learnt(Ints clause) {}

        @Override
        public void forgot(Ints clause) {
            forgotten++;
        }

        @Override
        public void excluded(int group, Ints clause) {}
    }

    private static boolean solve(Cdcl solver) {
        boolean solved = false;
        while (!solved && !solver.isRefuted()) {
            solved = solver.step();
        }
        return solved;
    }

    private static int[] distinctVariables(Random random, int count) {
        return random.ints(1, VARIABLES + 1).distinct().limit(count).toArray();
    }

    private static long countTrue(int[] literals, IntPredicate isTrue) {
        return Arrays.stream(literals)
                .filter(literal -> isTrue.test(Math.abs(literal)) == (literal > 0))
                .count();
    }

    private static boolean satisfies(IntPredicate isTrue, List<int[]> groups, int most, List<int[]> clauses) {
        return groups.stream().allMatch(group -> countTrue(group, isTrue) <= most)
                && clauses.stream().allMatch(clause -> countTrue(clause, isTrue) >= 1);
    }

    /** Adds clauses one by one, between solutions, until there is none. */
    @Test
    void agreesWithTryingAllAssignments() {
        Random random = new Random(1);
        for (int run = 0; run < 240; run++) {
            Cdcl solver = new Cdcl(VARIABLES, new Counter());
            int most = 1 + random.nextInt(3);
            List<int[]> groups = new ArrayList<>();
            while (groups.size() < run % 4) {
                int[] group = distinctVariables(random, 3 + most);
                groups.add(group);
                solver.addGroup(Ints.of(group), most);
            }
            List<int[]> clauses = new ArrayList<>();
            while (solve(solver)) {
                assertTrue(satisfies(solver::isTrue, groups, most, clauses));
                int[] clause = distinctVariables(random, 1 + run % 3 + random.nextInt(2));
                Arrays.setAll(clause, index -> random.nextBoolean() ? clause[index] : -clause[index]);
                clauses.add(clause);
                solver.addClause(Ints.of(clause));
            }
            assertFalse(IntStream.range(0, 1 << VARIABLES)
                    .anyMatch(bits -> satisfies(variable -> (bits >> (variable - 1) & 1) == 1, groups, most, clauses)));
        }
    }

    @Test
    void refutesPigeonholesAlthoughItForgets() {
        int holes = 8;
        Counter counter = new Counter();
        Cdcl solver = new Cdcl(holes * (holes + 1), counter);
        for (int hole = 1; hole <= holes; hole++) {
            solver.addGroup(progression(hole, holes, holes + 1), 1);
        }
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            assertTrue(solve(solver));
            solver.addClause(progression(1 + pigeon * holes, 1, holes));
        }
        assertFalse(solve(solver));
        assertTrue(counter.forgotten > 0);
    }

    private static Ints progression(int first, int step, int count) {
        return Ints.of(
                IntStream.range(0, count).map(index -> first + index * step).toArray());
    }

    @Test
    void restartsWhenClausesGetWorseButNotAtOnceAgain() {
        Restarts restarts = new Restarts();
        for (int conflict = 0; conflict < 1_000; conflict++) {
            restarts.note(5);
            assertFalse(restarts.takeIfDue());
        }
        restarts.note(50);
        assertTrue(restarts.takeIfDue());
        restarts.note(50);
        assertFalse(restarts.takeIfDue());
    }
}
