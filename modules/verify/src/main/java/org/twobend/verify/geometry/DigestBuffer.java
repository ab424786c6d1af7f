package org.twobend.verify.geometry;

import java.nio.ByteBuffer;
import java.security.MessageDigest;

/** Gathers bytes for a digest, which would be slow to take them one by one. */
public final class DigestBuffer {
    private static final int LENGTH = 1024;

    private final MessageDigest digest;
    private final ByteBuffer bytes = ByteBuffer.allocate(LENGTH);

    public DigestBuffer(MessageDigest digest) {
        this.digest = digest;
    }

    public void addByte(byte next) {
        if (!bytes.hasRemaining()) flush();
        bytes.put(next);
    }

    /** Four bytes, the highest first. */
    public void addInt(int number) {
        if (bytes.remaining() < Integer.BYTES) flush();
        bytes.putInt(number);
    }

    /** To be called at the end too. */
    public void flush() {
        digest.update(bytes.flip());
        bytes.clear();
    }
}
