package org.twobend.verify.refutation;

/** The table of variables in "Clauses". The limit on the graph keeps all numbers far from overflow. */
final class Variables {
    private final int n;
    private final int firstX;
    private final int firstS;
    private int firstUndeclared;

    Variables(RefutedGraph graph) {
        n = graph.n();
        int m = graph.m();
        firstX = 1 + m;
        firstS = firstX + m * (m - 1) / 2;
        firstUndeclared = firstS + m * n;
    }

    /** Some x(e, f) is true. */
    int c(Edge e) {
        return 1 + e.number();
    }

    /** The two edges cross an odd number of times. */
    int x(Pair pair) {
        int e = Math.max(pair.e().number(), pair.f().number());
        int f = Math.min(pair.e().number(), pair.f().number());
        return firstX + e * (e - 1) / 2 + f;
    }

    /** The switch of e at v. */
    int s(Edge e, int v) {
        return firstS + e.number() * n + v;
    }

    /** The number of a variable that had no meaning so far. */
    int declare(Line line) {
        Limit.VARIABLES.check(firstUndeclared, line.lineNumber);
        return firstUndeclared++;
    }
}
