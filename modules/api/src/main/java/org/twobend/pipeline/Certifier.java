package org.twobend.pipeline;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.Pipe;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.twobend.TwobendException;
import org.twobend.TwobendException.Reason;
import org.twobend.graph.Drawing;
import org.twobend.graph.Refusal;
import org.twobend.verify.InputGraph;
import org.twobend.verify.Options;
import org.twobend.verify.Result;
import org.twobend.verify.Verdict;

/** Hands a drawing to the checker as the bytes of its certificate, and sees that no other bytes are written. */
public final class Certifier {
    /** A certificate with more digits than about this is not held in memory. */
    private static final long STREAMED_FROM = 1 << 19;

    /** What a pipe usually holds. Each smaller part would cost a call of the system. */
    private static final int PIPE_BYTES = 1 << 16;

    private Certifier() {}

    /**
     * The checker's verdict on the certificate, and on its being a drawing of the candidate's graph.
     *
     * @throws Refusal if the checker gives no verdict, as for a certificate past its limits or its memory
     */
    public static Result check(Candidate candidate) {
        return check(candidate, Optional.empty(), false);
    }

    /** If the verdict is "certified", {@code copy} has been filled with the bytes that the checker read. */
    static Result check(Candidate candidate, Optional<AtomicFile> copy, boolean proved) {
        InputGraph graph = Comparison.describe(candidate.embedding().graph());
        Options options = Options.defaults().withGraph(graph).withProved(proved);
        try {
            Result result = isSmall(candidate.drawing())
                    ? inMemory(candidate, options, copy)
                    : streamed(candidate, options, copy);
            if (result.verdict().status() == Verdict.Status.REFUSED) {
                // The cause may be the size, the memory or an id. None of them speaks against the drawing.
                throw new Refusal("the checker, with a heap of "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB, refused the certificate: "
                        + result.verdict().message());
            }
            return result;
        } catch (IOException e) {
            throw new Refusal("cannot pass the certificate to the checker: " + e.getMessage(), e);
        }
    }

    static boolean isSmall(Drawing drawing) {
        long digits = 0;
        for (int point = 0; point < drawing.pointCount() && digits < STREAMED_FROM; point++) {
            digits += 40;
            if (!drawing.fitsWords()) {
                digits += (drawing.point(point).x().bitLength()
                                + drawing.point(point).y().bitLength())
                        / 3;
            }
        }
        return digits < STREAMED_FROM;
    }

    private static Result inMemory(Candidate candidate, Options options, Optional<AtomicFile> copy) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        candidate.writeCertificate(bytes);
        Result result = Comparison.examine(new ByteArrayInputStream(bytes.toByteArray()), options);
        if (result.verdict().certified() && copy.isPresent()) {
            copy.get().fill(bytes::writeTo);
        }
        return result;
    }

    /** One thread writes while this one checks. */
    private static Result streamed(Candidate candidate, Options options, Optional<AtomicFile> copy) throws IOException {
        Pipe pipe = Pipe.open();
        MessageDigest digest = sha256();
        Task<Boolean> writing = new Task<>(() -> {
            try (OutputStream toChecker = new BufferedOutputStream(Channels.newOutputStream(pipe.sink()), PIPE_BYTES)) {
                if (copy.isPresent()) {
                    copy.get().fill(file -> {
                        OutputStream kept = new DigestOutputStream(file, digest);
                        candidate.writeCertificate(new Tee(kept, toChecker));
                    });
                } else {
                    candidate.writeCertificate(toChecker);
                }
            }
            return true;
        });
        writing.start();
        try (InputStream in = new BufferedInputStream(Channels.newInputStream(pipe.source()), PIPE_BYTES)) {
            Result result = Comparison.examine(in, options);
            // A checker that stops early must not leave the writer waiting.
            in.transferTo(OutputStream.nullOutputStream());
            writing.result();
            if (result.verdict().certified() && copy.isPresent()) {
                requireSameBytes(digest, result.verdict());
            }
            return result;
        } catch (ClosedChannelException interrupted) {
            throw Task.cancelled();
        }
    }

    /** Writes the certificate again, and fails unless it is the one that the verdict speaks of. */
    static void rewrite(Candidate candidate, Verdict verdict, OutputStream out) throws IOException {
        MessageDigest digest = sha256();
        candidate.writeCertificate(new DigestOutputStream(out, digest));
        requireSameBytes(digest, verdict);
    }

    static void requireSameBytes(MessageDigest written, Verdict verdict) {
        if (!HexFormat.of().formatHex(written.digest()).equals(verdict.certificateSha256())) {
            throw new TwobendException(Reason.FAULT, "the certificate differs from the one that was checked", null);
        }
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
