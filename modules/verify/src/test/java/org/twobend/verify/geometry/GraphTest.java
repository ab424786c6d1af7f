package org.twobend.verify.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twobend.verify.index.IntList;
import org.twobend.verify.index.Range;

class GraphTest {
    @Test
    void codesAreThoseOfJavasEncoder() {
        List<String> ids = new ArrayList<>(List.of(""));
        for (char c = 0; c < 0x200; c++) ids.addAll(List.of("" + c, "a" + c, c + "9"));
        Vertices vertices = new Vertices(ids);
        for (int v = 0; v < ids.size(); v++) {
            assertEquals(URLEncoder.encode(ids.get(v), UTF_8), new String(vertices.code(v), UTF_8));
        }
    }

    @Test
    void aDigestGetsEveryByteThroughItsBuffer() throws NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        DigestBuffer buffer = new DigestBuffer(digest);
        ByteBuffer all = ByteBuffer.allocate(50_000);
        Random random = new Random(12);
        while (all.remaining() >= Integer.BYTES) {
            int number = random.nextInt();
            if (random.nextBoolean()) {
                buffer.addInt(number);
                all.putInt(number);
            } else {
                buffer.addByte((byte) number);
                all.put((byte) number);
            }
        }
        buffer.flush();
        byte[] buffered = digest.digest();
        digest.update(all.flip());
        assertArrayEquals(digest.digest(), buffered);
    }

    @Test
    void dartsAreFoundByTheirEndsWhateverTheIds() {
        List<String> ids = List.of("m", "z", "b", "y", "a", "n", "c");
        IntList ends = new IntList();
        for (int leaf = 1; leaf < ids.size(); leaf++) {
            ends.add(leaf);
            ends.add(0);
        }
        Graph star = new Graph(ids, ends);
        for (int u = 0; u < ids.size(); u++) {
            for (int v = 0; v < ids.size(); v++) {
                assertEquals(ids.get(u).compareTo(ids.get(v)) < 0, star.hasSmallerCode(u, v));
                int dart = star.dartBetween(u, v);
                assertEquals((u == 0) == (v == 0), dart == Range.NONE);
                if (dart == Range.NONE) continue;
                assertEquals(List.of(u, v), List.of(star.tail(dart), star.head(dart)));
                assertEquals(v == 0, star.isForward(dart));
            }
        }
    }
}
