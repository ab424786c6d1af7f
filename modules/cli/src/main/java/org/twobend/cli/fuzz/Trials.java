package org.twobend.cli.fuzz;

import java.util.List;
import java.util.Optional;
import org.twobend.Method;
import org.twobend.generate.Dice;

/** The runs of a campaign. Each depends on nothing but these values and its number. */
record Trials(long seed, List<Method> methods, Scope scope) {
    private static final int TIDIED_ONE_IN = 100;
    private static final double K_PLANE_SHARE = 0.15;
    private static final double SPARE_SLOPES_SHARE = 0.1;
    private static final double LARGE_SHARE = 0.01;

    /** A program gets few runs, and large graphs only if they are asked for. */
    private static final double LARGE_SHARE_OF_A_PROGRAM = 0.25;

    /** Confirming a trace takes cubic time, so a graph with c times as many edges is traced once in c² runs. */
    private static final int ALWAYS_TRACED_EDGES = 10;

    Trial ofOwnMethods(long run) {
        Dice dice = dice(run);
        Method method = dice.pick(methods);
        boolean tidy = dice.below(TIDIED_ONE_IN) == 0;
        int spare = dice.chance(SPARE_SLOPES_SHARE) ? dice.between(1, 3) : 0;
        Scope narrowed = scope.upTo(tidy ? Scope.LARGEST_USUAL : Scope.LARGEST_OF_OUR_OWN);
        Optional<Input> kPlane = method == Method.COMPACT && dice.chance(K_PLANE_SHARE)
                ? narrowed.kPlane(spare, LARGE_SHARE, dice)
                : Optional.empty();
        Input input = kPlane.orElseGet(() -> narrowed.pick(method, spare, LARGE_SHARE, dice));
        int edges = input.sample().embedding().edgeCount();
        double share = Math.pow((double) ALWAYS_TRACED_EDGES / Math.max(1, edges), 2);
        boolean traced = dice.chance(share) && method == Method.PAPER;
        return new Trial(input, method, tidy, traced, SlopeUse.random(method, dice));
    }

    /** A 1-plane graph, with no slope to spare. */
    Input ofProgram(long run) {
        Dice dice = dice(run);
        return scope.pick(dice.pick(methods), 0, LARGE_SHARE_OF_A_PROGRAM, dice);
    }

    private Dice dice(long run) {
        return new Dice(new Dice(new Dice(seed).seed() + run).seed());
    }
}
