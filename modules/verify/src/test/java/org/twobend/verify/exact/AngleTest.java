package org.twobend.verify.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AngleTest {
    /** The series stops early, and must still give all four digits. No angle here is near enough to fool a double. */
    @Test
    void fourDigitsAreThoseOfTheArcTangent() {
        Random random = new Random(14);
        for (int run = 0; run < 2000; run++) {
            int x = random.nextInt(-1_000_000, 1_000_000);
            int y = 1 + (random.nextInt(1_000_000) >> random.nextInt(20));
            BigDecimal expected =
                    BigDecimal.valueOf(Math.toDegrees(Math.atan2(y, x))).round(new MathContext(4, RoundingMode.DOWN));
            Angle angle = new Angle(Point.right(), Point.of(BigInteger.valueOf(x), BigInteger.valueOf(y)));
            assertEquals(0, expected.compareTo(angle.degreesRoundedDown()), x + ", " + y);
        }
    }
}
