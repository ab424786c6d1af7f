package org.twobend.verify.refutation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.verify.claim.Refusal;
import org.twobend.verify.claim.Text;

/** The ids of the records {@code vertex} and {@code via}, and what the condition {@code graph} asks by ids. */
final class Ids {
    private final List<String> ids = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final @Nullable Supergraph given;

    Ids(@Nullable Supergraph given) {
        this.given = given;
    }

    /** The ids are distinct. Each is one of the given graph. Returns the number of the new one. */
    int add(Line line) {
        String id = line.hasField() ? decode(line.field(), line) : "";
        line.requireEnd();
        if (!taken.add(id)) throw line.breach("the id " + Text.quote(id) + " is repeated");
        if (given != null && !given.hasVertex(id)) throw line.breach("the input has no vertex " + Text.quote(id));
        ids.add(id);
        Limit.GRAPH.check(ids.size(), line.lineNumber);
        return ids.size() - 1;
    }

    /** An id has just one code, so a file has just one reading. */
    private static String decode(String code, Line line) {
        try {
            String id = URLDecoder.decode(code, UTF_8);
            if (URLEncoder.encode(id, UTF_8).equals(code)) return id;
        } catch (IllegalArgumentException badEscape) {
            throw noCode(code, line);
        }
        throw noCode(code, line);
    }

    private static Refusal noCode(String code, Line line) {
        return line.refusal(Text.quote(code) + " is no code of an id: keep ASCII's letters and digits and *-._,"
                + " write + for a space, and %XX in capitals for any other byte of UTF-8");
    }

    /** Each link is an edge of the given graph. */
    void requireGivenEdge(int u, int v, Line line) {
        if (given != null && !given.hasEdge(ids.get(u), ids.get(v)))
            throw line.breach("the input has no edge " + name(u, v));
    }

    String name(int u, int v) {
        return Text.quote(ids.get(u)) + "-" + Text.quote(ids.get(v));
    }

    /** By their numbers. Not to be changed. */
    List<String> all() {
        return ids;
    }
}
