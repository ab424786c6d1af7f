package org.twobend.verify.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.checkerframework.checker.index.qual.NonNegative;
import org.twobend.verify.claim.Text;
import org.twobend.verify.exact.Point;
import org.twobend.verify.index.IntList;

/** Reads the keys of the section "Format", in one pass and in any order. */
public final class CertificateReader {
    private static final String FORMAT = "twobend-certificate";
    /** The checkers of version 1 ignore unknown keys, so a certificate that states claims needs a version of its own. */
    private static final int VERSION_WITH_CLAIMS = 2;

    private static final List<String> REQUIRED_KEYS = List.of("format", "version", "vertices", "edges");

    private final Json json;
    private final Coordinates coordinates;
    private final Ids ids = new Ids();
    private final StatedClaims claims = new StatedClaims();
    /** Edge by edge, the symbols of the source and of the target. */
    private final IntList ends = new IntList();

    private final IntList bendCounts = new IntList();
    private Method method = Method.NONE;
    private int version;
    private int firstVertex;
    private int firstBend;
    private @NonNegative int bendCount;
    private final Witness witness = new Witness();

    private CertificateReader(Json json) {
        this.json = json;
        coordinates = new Coordinates(json);
    }

    /** Reads the stream to its end. */
    public static Certificate read(InputStream in) throws IOException {
        Json json = new Json(in);
        CertificateReader reader = new CertificateReader(json);
        json.document(reader::readKeys);
        return reader.certificate();
    }

    private void readKeys() throws IOException {
        Json.Members members = json.beginObject();
        while (members.next()) {
            switch (members.key()) {
                case "format" -> readFormat();
                case "version" -> readVersion();
                case "method" -> readMethod();
                case "k" -> claims.maxCrossings = Optional.of(json.count());
                case "claims" -> claims.read(json);
                case "slopes" -> readSlopes();
                case "vertices" -> readVertices();
                case "edges" -> readEdges();
                case "witness" -> witness.read(json);
                default -> json.skip();
            }
        }
        for (String key : REQUIRED_KEYS) {
            if (!members.had(key)) throw json.missingKey(String.join(", ", REQUIRED_KEYS));
        }
        if (version == VERSION_WITH_CLAIMS) requireKeysOfVersion2(members);
        else requireKeysOfVersion1(members);
    }

    private void requireKeysOfVersion1(Json.Members members) {
        if (members.had("claims")) throw json.refusal("a certificate with claims must have version 2");
        if (!members.had("slopes")) throw json.refusal("version 1 needs the key slopes");
    }

    private void requireKeysOfVersion2(Json.Members members) {
        if (members.had("k")) throw json.refusal("version 2 has no k, but max-crossings in claims");
        for (String key : StatedClaims.KEYS) {
            if (members.had(key)) throw json.refusal("the key " + key + " belongs in claims");
        }
        if (method != Method.NONE && !members.had("slopes")) throw json.refusal("a method needs the key slopes");
        if (claims.faces) {
            if (method != Method.COMPACT) throw json.refusal("the claim faces needs the method compact");
            witness.requireWellFormedFaces();
        }
    }

    private void readFormat() throws IOException {
        if (!json.string().equals(FORMAT)) throw json.refusal("expected " + FORMAT);
    }

    private void readVersion() throws IOException {
        version = json.integer();
        if (version != 1 && version != VERSION_WITH_CLAIMS) {
            throw json.refusal("unknown version; this checker reads versions 1 and 2");
        }
    }

    private void readMethod() throws IOException {
        method = switch (json.string()) {
            case "paper" -> Method.PAPER;
            case "compact" -> Method.COMPACT;
            default -> throw json.refusal("expected paper or compact");
        };
    }

    private void readSlopes() throws IOException {
        List<Point> slopes = new ArrayList<>();
        json.beginArray();
        while (json.nextItem()) slopes.add(json.direction());
        claims.slopes = Optional.of(slopes);
    }

    private void readVertices() throws IOException {
        firstVertex = coordinates.pointCount();
        json.beginArray();
        while (json.nextItem()) readVertex();
    }

    private void readVertex() throws IOException {
        Json.Members members = json.beginObject();
        while (members.next()) {
            switch (members.key()) {
                case "id" -> readId();
                case "x" -> coordinates.readX();
                case "y" -> coordinates.readY();
                default -> json.skip();
            }
        }
        if (!members.had("id") || !members.had("x") || !members.had("y")) throw json.missingKey("id, x, y");
    }

    private void readId() throws IOException {
        String id = json.string();
        if (!ids.addVertex(id)) throw json.refusal("two vertices have the id " + Text.quote(id));
    }

    private void readEdges() throws IOException {
        firstBend = coordinates.pointCount();
        json.beginArray();
        while (json.nextItem()) readEdge();
    }

    private void readEdge() throws IOException {
        String source = null;
        String target = null;
        Json.Members members = json.beginObject();
        while (members.next()) {
            switch (members.key()) {
                case "source" -> source = json.string();
                case "target" -> target = json.string();
                case "bends" -> readBends();
                default -> json.skip();
            }
        }
        if (source == null || target == null || !members.had("bends")) throw json.missingKey("source, target, bends");
        ends.add(ids.symbol(source));
        ends.add(ids.symbol(target));
    }

    private void readBends() throws IOException {
        int before = bendCount;
        json.beginArray();
        while (json.nextItem()) {
            json.beginPair();
            coordinates.readX();
            json.secondOfPair();
            coordinates.readY();
            json.endPair();
            bendCount++;
        }
        bendCounts.add(bendCount - before);
    }

    private Certificate certificate() {
        ids.replaceSymbolsByVertices(ends);
        Certificate.Polylines polylines = new Certificate.Polylines(
                coordinates.scaledPoints(),
                coordinates.scale(),
                coordinates.hasDecimals(),
                firstVertex,
                firstBend,
                bendCount,
                bendCounts);
        return new Certificate(method, claims, ids.ofVertices(), ends, polylines, witness);
    }
}
