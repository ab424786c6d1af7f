package org.twobend.verify.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.SameLen;
import org.twobend.verify.claim.Refusal;
import org.twobend.verify.claim.Text;
import org.twobend.verify.index.OrderedRange;

/** The vertices of a certificate, with their ids. They compare as in the canonical edge list, by their codes. */
public final class Vertices extends OrderedRange {
    private final String @SameLen("this") [] ids;
    private final byte @SameLen("this") [][] codes;

    @SuppressWarnings("nullness:new.array") // The loop fills both arrays.
    Vertices(List<String> given) {
        super(given.size());
        ids = new String[this.size()];
        codes = new byte[this.size()][];
        for (int v = 0; v < this.size(); v++) {
            ids[v] = given.get(v);
            codes[v] = encode(ids[v]).getBytes(UTF_8);
        }
    }

    private static String encode(String id) {
        if (isPlain(id)) return id;
        // Else two ids could have one code.
        boolean isUnicode = id.equals(new String(id.getBytes(UTF_8), UTF_8));
        if (!isUnicode) throw new Refusal("the id " + Text.quote(id) + " has half a surrogate pair");
        return URLEncoder.encode(id, UTF_8);
    }

    /** Most ids are letters and digits of ASCII, which the code keeps. */
    private static boolean isPlain(String id) {
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            if (c > 'z' || !Character.isLetterOrDigit(c)) return false;
        }
        return true;
    }

    /** Whether these are the ids of the vertices, in their order. */
    boolean haveIds(List<String> others) {
        return Arrays.equals(ids, others.toArray());
    }

    String id(@IndexFor("this") int vertex) {
        return ids[vertex];
    }

    /** The id as {@code application/x-www-form-urlencoded} writes it. Not to be changed. */
    byte[] code(@IndexFor("this") int vertex) {
        return codes[vertex];
    }

    @Override
    public int compare(@IndexFor("this") int u, @IndexFor("this") int v) {
        return Arrays.compare(codes[u], codes[v]);
    }
}
