package org.twobend.verify.figures;

import java.security.MessageDigest;
import org.twobend.verify.faces.Component;
import org.twobend.verify.faces.Nesting;
import org.twobend.verify.geometry.DigestBuffer;

/** The numbers in {@code faces-sha256}: for each component, its outer face and the face in which it lies. */
public final class CanonicalFaces {
    private static final int NO_FACE = -1;

    private CanonicalFaces() {}

    /** Feeds a digest with the numbers, each in four bytes, the highest first. */
    public static void write(Nesting nesting, MessageDigest digest) {
        DigestBuffer numbers = new DigestBuffer(digest);
        for (Component component : nesting.components()) {
            numbers.addInt(component.outer().orElse(NO_FACE));
            numbers.addInt(component.within().orElse(NO_FACE));
        }
        numbers.flush();
    }
}
