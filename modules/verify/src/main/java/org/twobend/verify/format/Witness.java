package org.twobend.verify.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.verify.claim.Claim;
import org.twobend.verify.exact.Point;

/**
 * What the key {@code witness} says. The numbers in it are plain ints, since they may be anything. The claim that asks
 * for an absent key is false.
 */
public final class Witness {
    private @Nullable List<int[]> rotations;
    private @Nullable List<int[]> crossings;
    private @Nullable StatedFaces faces;
    private @Nullable Point horizontal;
    private @Nullable List<int[]> dummies;
    private int @Nullable [] base;
    private final List<StatedPart> parts = new ArrayList<>();

    Witness() {}

    void read(Json json) throws IOException {
        Json.Members members = json.beginObject();
        while (members.next()) {
            switch (members.key()) {
                case "rotations" -> rotations = json.listsOfIntegers();
                case "crossings" -> crossings = json.listsOfIntegers();
                case "faces" -> faces = StatedFaces.read(json);
                case "horizontal" -> horizontal = json.direction();
                case "dummies" -> dummies = json.listsOfIntegers();
                case "base" -> base = json.integers();
                case "parts" -> readParts(json);
                default -> json.skip();
            }
        }
    }

    private void readParts(Json json) throws IOException {
        json.beginArray();
        while (json.nextItem()) parts.add(StatedPart.read(json));
    }

    public List<int[]> rotations() {
        return required(rotations, Claim.EMBEDDING, "rotations");
    }

    public List<int[]> crossings() {
        return required(crossings, Claim.EMBEDDING, "crossings");
    }

    void requireWellFormedFaces() {
        if (faces != null) faces.requireWellFormed();
    }

    public List<StatedFaces.Entry> faces() {
        return required(faces, Claim.FACES, "faces").entries;
    }

    public Point horizontal() {
        return required(horizontal, Claim.WITNESS, "horizontal");
    }

    public List<int[]> dummies() {
        return required(dummies, Claim.WITNESS, "dummies");
    }

    public int[] base() {
        return required(base, Claim.WITNESS, "base");
    }

    /** Empty if the key is absent. */
    public List<StatedPart> parts() {
        return parts;
    }

    private static <T> T required(@Nullable T value, Claim claim, String key) {
        if (value == null) throw claim.isFalse("the witness has no " + key);
        return value;
    }
}
