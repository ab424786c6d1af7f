package org.twobend.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LubyTest {
    @Test
    void doublesReluctantly() {
        assertEquals(
                "[1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8]",
                Arrays.toString(LongStream.generate(new Luby()::next).limit(15).toArray()));
    }
}
