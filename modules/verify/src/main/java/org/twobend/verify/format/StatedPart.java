package org.twobend.verify.format;

import java.io.IOException;
import java.util.List;

/** An entry of the witness's {@code parts}. An absent {@code path} or {@code order} counts as an empty one. */
public final class StatedPart {
    /** The kind of a node of the SPQR-tree. */
    public enum Kind {
        S,
        R
    }

    public final Kind kind;
    public final int[] poles;
    public final int[] path;
    public final List<int[]> order;

    private StatedPart(Kind kind, int[] poles, int[] path, List<int[]> order) {
        this.kind = kind;
        this.poles = poles;
        this.path = path;
        this.order = order;
    }

    static StatedPart read(Json json) throws IOException {
        Kind kind = null;
        int[] poles = null;
        int[] path = {};
        List<int[]> order = List.of();
        Json.Members members = json.beginObject();
        while (members.next()) {
            switch (members.key()) {
                case "kind" -> kind = readKind(json);
                case "poles" -> poles = json.integers();
                case "path" -> path = json.integers();
                case "order" -> order = json.listsOfIntegers();
                default -> json.skip();
            }
        }
        if (kind == null || poles == null) throw json.missingKey("kind, poles");
        return new StatedPart(kind, poles, path, order);
    }

    private static Kind readKind(Json json) throws IOException {
        return switch (json.string()) {
            case "S" -> Kind.S;
            case "R" -> Kind.R;
            default -> throw json.refusal("expected R or S");
        };
    }
}
