package org.twobend.verify;

import java.io.IOException;
import java.io.InputStream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.verify.claim.Refusal;
import org.twobend.verify.claim.Rejection;

/**
 * Checks a certificate in exact arithmetic, as {@code verification/certificate.md} specifies. Safe across threads. The
 * stream is left open, and a failure to read it is a refusal. If the fast checker and the proved one disagree, an {@link
 * IllegalStateException} is thrown.
 */
public final class Checker {
    /** The checker's version. */
    public static final String VERSION = "1.1.0";

    /** The two ways to find contacts. They give the same status. */
    public enum Search {
        /** A sweep, with O(N log N) expected comparisons for N vertices, bends and crossings. */
        SWEEP,
        /** Brute force, with O(N²) comparisons. */
        NAIVE
    }

    private Checker() {}

    /**
     * Checks a certificate by itself, with the sweep.
     *
     * @param certificate JSON in UTF-8
     * @return the verdict
     */
    public static Verdict check(InputStream certificate) {
        return check(certificate, Search.SWEEP, null);
    }

    /**
     * Checks a certificate, and that it is a drawing of a given graph.
     *
     * @param certificate JSON in UTF-8
     * @param search the way to find contacts
     * @param graph the graph that must be drawn, or null for any
     * @return the verdict
     */
    public static Verdict check(InputStream certificate, Search search, @Nullable InputGraph graph) {
        return examine(certificate, new Options(search, graph, Claims.none(), SecondOpinion.Limits.DEFAULT))
                .verdict();
    }

    /**
     * Checks a certificate, and reports all that is found.
     *
     * @param certificate JSON in UTF-8
     * @param options the search, the graph and the caller's claims
     * @return the verdict, with the figures of a certified drawing or the marks of a rejected one
     */
    public static Result examine(InputStream certificate, Options options) {
        Findings findings = new Findings();
        try {
            SecondOpinion second = new SecondOpinion(certificate, options.proof);
            new Check(options, findings, second).run(second.certificate());
            return findings.certified();
        } catch (Rejection e) {
            return findings.rejected(e);
        } catch (Refusal e) {
            return findings.refused(e.reason);
        } catch (IOException e) {
            return findings.refused("cannot read: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            return findings.refused("out of memory; give Java more with -Xmx");
        }
    }
}
