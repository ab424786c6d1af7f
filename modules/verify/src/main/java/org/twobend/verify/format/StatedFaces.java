package org.twobend.verify.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;
import org.twobend.verify.claim.Refusal;
import org.twobend.verify.index.IntList;

/**
 * The witness's {@code faces}. Without the claim of that name it may hold anything, as it could for earlier checkers.
 * The claim may come later in the text, so a value of the wrong type is skipped, and its refusal is kept.
 */
public final class StatedFaces {
    /** What is stated of one component. A side is as written, so it may have any length. */
    public record Entry(int vertex, Optional<int[]> outer, Optional<int[]> within) {}

    final List<Entry> entries = new ArrayList<>();
    private final Json json;
    private @MonotonicNonNull Refusal firstFlaw;

    private StatedFaces(Json json) {
        this.json = json;
    }

    static StatedFaces read(Json json) throws IOException {
        StatedFaces faces = new StatedFaces(json);
        if (faces.expect(json.isArray(), "an array")) {
            while (json.nextItem()) faces.readEntry();
        }
        return faces;
    }

    void requireWellFormed() {
        if (firstFlaw != null) throw firstFlaw;
    }

    private void readEntry() throws IOException {
        if (!expect(json.isObject(), "an object")) return;
        Optional<Integer> vertex = Optional.empty();
        Optional<int[]> outer = Optional.empty();
        Optional<int[]> within = Optional.empty();
        Json.Members members = json.beginObject();
        while (members.next()) {
            switch (members.key()) {
                case "vertex" -> vertex = readInteger();
                case "outer" -> outer = readSide();
                case "within" -> within = readSide();
                default -> json.skip();
            }
        }
        if (vertex.isPresent()) entries.add(new Entry(vertex.get(), outer, within));
        else if (firstFlaw == null) firstFlaw = json.refusal("this object needs the key vertex");
    }

    private Optional<int[]> readSide() throws IOException {
        if (!expect(json.isArray(), "an array")) return Optional.empty();
        IntList numbers = new IntList();
        while (json.nextItem()) readInteger().ifPresent(numbers::add);
        return Optional.of(numbers.toArray());
    }

    private Optional<Integer> readInteger() throws IOException {
        return expect(json.isInteger(), "an integer of 32 bits") ? Optional.of(json.integer()) : Optional.empty();
    }

    /** Skips the value unless it fits. */
    private boolean expect(boolean fits, String what) throws IOException {
        if (fits) return true;
        if (firstFlaw == null) firstFlaw = json.refusal("expected " + what);
        json.skip();
        return false;
    }
}
