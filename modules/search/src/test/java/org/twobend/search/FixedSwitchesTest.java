package org.twobend.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twobend.graph.Graph;

class FixedSwitchesTest {
    /** Plain Gaussian elimination: a switch is fixed just if its effect is a sum of later ones'. */
    private static BitSet dependent(Switches switches) {
        BitSet dependent = new BitSet();
        Map<Integer, BitSet> basis = new HashMap<>();
        for (int number = switches.bound() - 1; number >= 0; number--) {
            BitSet effect = new BitSet();
            int edge = switches.edge(number);
            for (int other : switches.effect(number).toArray()) {
                effect.set(Math.max(edge, other) * switches.graph.edgeCount() + Math.min(edge, other));
            }
            while (basis.containsKey(effect.length())) {
                effect.xor(basis.get(effect.length()));
            }
            if (effect.isEmpty()) {
                dependent.set(number, switches.exists(number));
            } else {
                basis.put(effect.length(), effect);
            }
        }
        return dependent;
    }

    /** From empty to complete, so with trees, cut vertices and several components. */
    @Test
    void fixesWhatGaussianEliminationDoes() throws InterruptedException {
        Random random = new Random(1);
        for (int run = 0; run < 120; run++) {
            double density = random.nextDouble();
            Graph graph = Examples.where(run % 13, (low, high) -> random.nextDouble() < density);
            Switches switches = new Switches(SmallGraph.of(graph));
            assertEquals(dependent(switches), FixedSwitches.declare(switches, new Formula(1)), graph.toString());
        }
    }

    @Test
    void doesSoWithParallelPaths() throws InterruptedException {
        Random random = new Random(2);
        for (int run = 0; run < 30; run++) {
            Graph graph = Examples.withPaths(Examples.multipartite("3 4"), run % 7, run % 5, random);
            Switches switches = new Switches(SmallGraph.smoothed(graph));
            assertEquals(dependent(switches), FixedSwitches.declare(switches, new Formula(1)), "run " + run);
        }
    }
}
