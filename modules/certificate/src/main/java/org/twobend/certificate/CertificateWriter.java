package org.twobend.certificate;

import static org.twobend.graph.Topology.NONE;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.checkerframework.checker.index.qual.IndexFor;
import org.twobend.embedding.Planarization;
import org.twobend.embedding.drawn.Nesting;
import org.twobend.embedding.drawn.Side;
import org.twobend.graph.Drawing;
import org.twobend.graph.Slope;
import org.twobend.graph.SlopeSet;
import org.twobend.graph.angles.Angle;
import org.twobend.graph.angles.AngleSet;

/** Streams a drawing as the certificate that verification/certificate.md specifies. Equal input, equal bytes.
 * Without {@link ExtraClaims} it keeps to version 1, which every checker reads. */
public final class CertificateWriter {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .characterEscapes(new AsciiEscapes())
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    /** Coordinates are strings, since many readers would round a long number. */
    private static final JsonGenerator.Feature QUOTED_NUMBERS =
            JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS.mappedFeature();

    // The keys that come millions of times are encoded once.
    private static final SerializedString ID = new SerializedString("id");
    private static final SerializedString X = new SerializedString("x");
    private static final SerializedString Y = new SerializedString("y");
    private static final SerializedString SOURCE = new SerializedString("source");
    private static final SerializedString TARGET = new SerializedString("target");
    private static final SerializedString BENDS = new SerializedString("bends");

    private final LineBreaks lines = new LineBreaks();
    private final Numerals numerals = new Numerals();
    private final JsonGenerator json;
    private final Drawing drawing;
    private final Planarization embedding;

    private CertificateWriter(OutputStream out, Drawing drawing, Planarization embedding) throws IOException {
        this.json = FACTORY.createGenerator(out);
        this.drawing = drawing;
        this.embedding = embedding;
    }

    /** Writes the certificate of the compact method, which claims that the drawing has this embedding. */
    public static void writeCompact(
            Drawing drawing, SlopeSet slopes, ExtraClaims claims, Planarization embedding, OutputStream out)
            throws IOException {
        CertificateWriter writer = new CertificateWriter(out, drawing, embedding);
        writer.start("compact", slopes, claims);
        writer.rotations();
        writer.crossings();
        if (claims.faces().isPresent()) {
            writer.faces(claims.faces().get());
        }
        writer.finish();
    }

    /** Writes the certificate of the paper's method; the embedding is the one that was drawn. */
    public static void writePaper(
            Drawing drawing,
            SlopeSet slopes,
            ExtraClaims claims,
            Planarization embedding,
            Witness witness,
            OutputStream out)
            throws IOException {
        CertificateWriter writer = new CertificateWriter(out, drawing, embedding);
        writer.start("paper", slopes, claims);
        writer.paperWitness(witness);
        writer.finish();
    }

    /** Writes all that comes before the keys of the witness. */
    private void start(String method, SlopeSet slopes, ExtraClaims claims) throws IOException {
        json.writeStartObject();
        keyOnNewLine("format");
        json.writeString("twobend-certificate");
        json.writeNumberField("version", claims.isEmpty() ? 1 : 2);
        json.writeStringField("method", method);
        if (!claims.isEmpty()) {
            claims(claims);
        } else if (!embedding.isOnePlane()) {
            json.writeNumberField("k", embedding.maxCrossingsPerEdge());
        }
        startList("slopes");
        for (Slope slope : slopes.slopes()) {
            slope(slope);
        }
        json.writeEndArray();
        json.enable(QUOTED_NUMBERS);
        startList("vertices");
        for (int vertex = 0; vertex < drawing.graph().vertexCount(); vertex++) {
            vertex(vertex);
        }
        json.writeEndArray();
        startList("edges");
        for (int edge = 0; edge < drawing.graph().edgeCount(); edge++) {
            edge(edge);
        }
        json.writeEndArray();
        json.disable(QUOTED_NUMBERS);
        keyOnNewLine("witness");
        json.writeStartObject();
    }

    private void claims(ExtraClaims claims) throws IOException {
        keyOnNewLine("claims");
        json.writeStartObject();
        if (!embedding.isOnePlane()) {
            json.writeNumberField("max-crossings", embedding.maxCrossingsPerEdge());
        }
        if (claims.crossingClass().isPresent()) {
            json.writeStringField("class", claims.crossingClass().get());
        }
        if (claims.faces().isPresent()) {
            json.writeBooleanField("faces", true);
        }
        if (claims.angles().isPresent()) {
            angles(claims.angles().get());
        }
        json.writeEndObject();
    }

    private void angles(AngleSet angles) throws IOException {
        json.writeArrayFieldStart("angles");
        for (Angle angle : angles.angles()) {
            json.writeString(angle.toString());
        }
        json.writeEndArray();
    }

    private void vertex(@IndexFor("drawing.graph().vertices") int vertex) throws IOException {
        objectOnNewLine();
        json.writeFieldName(ID);
        json.writeString(drawing.graph().id(vertex));
        json.writeFieldName(X);
        x(drawing.pointOf(vertex));
        json.writeFieldName(Y);
        y(drawing.pointOf(vertex));
        json.writeEndObject();
    }

    private void edge(@IndexFor("drawing.graph().edges") int edge) throws IOException {
        objectOnNewLine();
        json.writeFieldName(SOURCE);
        json.writeString(drawing.graph().id(drawing.graph().source(edge)));
        json.writeFieldName(TARGET);
        json.writeString(drawing.graph().id(drawing.graph().target(edge)));
        json.writeFieldName(BENDS);
        json.writeStartArray();
        for (int step = 1; step <= drawing.bendCount(edge); step++) {
            int bend = drawing.pointAlong(edge, step);
            json.writeStartArray();
            x(bend);
            y(bend);
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void x(@IndexFor("drawing.points") int point) throws IOException {
        if (drawing.fitsWords()) {
            json.writeNumber(drawing.wordX(point));
        } else {
            number(drawing.point(point).x());
        }
    }

    private void y(@IndexFor("drawing.points") int point) throws IOException {
        if (drawing.fitsWords()) {
            json.writeNumber(drawing.wordY(point));
        } else {
            number(drawing.point(point).y());
        }
    }

    private void number(BigInteger value) throws IOException {
        if (value.bitLength() < Long.SIZE) {
            json.writeNumber(value.longValue());
        } else {
            json.writeString(numerals.of(value));
        }
    }

    private void rotations() throws IOException {
        startList("rotations");
        for (int vertex = 0; vertex < embedding.graph().vertexCount(); vertex++) {
            json.writeStartArray();
            int first = embedding.firstDart(embedding.real(vertex));
            for (int piece = first; piece != NONE; piece = embedding.nextOrNone(piece)) {
                json.writeNumber(embedding.wholeEdge(piece));
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void crossings() throws IOException {
        startList("crossings");
        for (ListedCrossing crossing : ListedCrossing.allOf(embedding)) {
            numbers(List.of(crossing.edge(), crossing.passed(), crossing.leftward(), crossing.leftwardPassed()));
        }
        json.writeEndArray();
    }

    private void faces(Nesting nesting) throws IOException {
        startList("faces");
        for (Nesting.Placement placement : nesting.placements()) {
            objectOnNewLine();
            json.writeNumberField("vertex", placement.vertex());
            side("outer", placement.outer());
            side("within", placement.within());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void side(String key, Optional<Side> side) throws IOException {
        if (side.isPresent()) {
            json.writeFieldName(key);
            numbers(List.of(
                    side.get().edge(), side.get().crossings(), side.get().isRight() ? 1 : 0));
        }
    }

    private void paperWitness(Witness witness) throws IOException {
        keyOnNewLine("horizontal");
        slope(witness.horizontal());
        startList("dummies");
        for (int dummy = embedding.graph().vertexCount(); dummy < embedding.vertexCount(); dummy++) {
            int piece = ListedCrossing.firstPieceAt(embedding, dummy);
            numbers(List.of(embedding.wholeEdge(piece), embedding.wholeEdge(embedding.next(piece))));
        }
        json.writeEndArray();
        keyOnNewLine("base");
        numbers(List.of(witness.v1(), witness.v2()));
        startList("parts");
        for (Witness.Part part : witness.parts()) {
            part(part);
        }
        json.writeEndArray();
    }

    private void part(Witness.Part part) throws IOException {
        objectOnNewLine();
        json.writeStringField("kind", part.rigid() ? "R" : "S");
        json.writeFieldName("poles");
        numbers(List.of(part.leftPole(), part.rightPole()));
        if (part.rigid()) {
            json.writeArrayFieldStart("order");
            for (List<Integer> set : part.sets()) {
                numbers(set);
            }
            json.writeEndArray();
        } else {
            json.writeFieldName("path");
            numbers(part.sets().get(0));
        }
        json.writeEndObject();
    }

    /** Closes the witness and the certificate. Only a whole one is flushed. */
    private void finish() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }

    private void slope(Slope slope) throws IOException {
        json.writeStartArray();
        json.writeNumber(slope.dx());
        json.writeNumber(slope.dy());
        json.writeEndArray();
    }

    private void numbers(List<Integer> values) throws IOException {
        json.writeStartArray();
        for (int value : values) {
            json.writeNumber(value);
        }
        json.writeEndArray();
    }

    private void keyOnNewLine(String key) throws IOException {
        json.setPrettyPrinter(lines);
        json.writeFieldName(key);
        stayOnLine();
    }

    private void objectOnNewLine() throws IOException {
        json.setPrettyPrinter(lines);
        json.writeStartObject();
        stayOnLine();
    }

    @SuppressWarnings("nullness:argument") // Jackson takes null for no white space, which is also its quickest way.
    private void stayOnLine() {
        json.setPrettyPrinter(null);
    }

    private void startList(String key) throws IOException {
        keyOnNewLine(key);
        json.writeStartArray();
    }
}
