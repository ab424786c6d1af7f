package org.twobend.verify.refutation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.StringTokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twobend.verify.claim.Refusal;

/** The limits that no small file reaches. */
class LimitTest {
    @ParameterizedTest
    @CsvSource({"LINE, 26", "GRAPH, 24", "VARIABLES, 25", "HELD_CLAUSES, 25", "HELD_LITERALS, 29"})
    void theLimitsAreThoseOfTheTable(Limit limit, int exponent) {
        limit.check(1L << exponent, 1);
        assertThrows(Refusal.class, () -> limit.check((1L << exponent) + 1, 1));
    }

    @Test
    void anEndlessLineIsRefused() {
        Lines lines = new Lines(new ByteArrayInputStream(new byte[(1 << 26) + 1]));
        assertEquals(
                "line 1: past the limit of 67108864 bytes in a line", assertThrows(Refusal.class, lines::next).reason);
    }

    @Test
    void declaredVariablesCountToo() throws IOException {
        Lines lines = new Lines(Texts.stream("twobend-refutation 1\nclass ic"));
        Variables variables = new Variables(RefutedGraph.read(lines, Header.read(lines), null));
        Line line = new Line(1, new StringTokenizer("auto"));
        for (int i = 0; i < 1 << 25; i++) variables.declare(line);
        assertThrows(Refusal.class, () -> variables.declare(line));
    }
}
