package org.twobend.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.CertifiedDrawing;
import org.twobend.Measure;
import org.twobend.Method;
import org.twobend.OutputFiles;
import org.twobend.Slopes;
import org.twobend.Twobend;
import org.twobend.graph.Refusal;
import org.twobend.verify.Result;
import org.twobend.verify.Verdict;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that draw have in common: their options for slopes, effort and files, and their report. */
abstract class DrawingCommand extends GraphCommand {
    private static final String EVEN = "even";
    private static final String FEWEST = "fewest";
    private static final Path STANDARD_OUTPUT = Path.of("-");

    @Option(
            names = "--slopes",
            order = 2,
            paramLabel = "LIST",
            description = "Exact slopes as rise over run, such as 0,1,-1,1/2,inf; or orthogonal, octilinear, even:K."
                    + " Or fewest: half the maximum degree, where a drawing is found. By default twobend chooses them.")
    private @Nullable String slopes;

    @Option(
            names = "--angles",
            order = 3,
            paramLabel = "LIST",
            description =
                    "Exact angles in degrees, such as 0,60,120 or 0,180/7; or even:K. Or even, or fewest: equispaced, as many as the method needs or as few as are found.")
    private @Nullable String angles;

    @Option(
            names = "-o",
            order = 4,
            paramLabel = "FILE",
            description = "Repeatable. The extension picks the format: json (the certificate), svg, pdf, png, tex, ipe,"
                    + " html, gml, graphml, dot. With -, the certificate goes to standard output.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private OutputFlags outputs = new OutputFlags();

    @Option(
            names = "--proved",
            order = 7,
            description = "Run the proved checker at any size, and refuse what it cannot confirm.")
    private boolean proved;

    @Option(
            names = "--effort",
            order = 9,
            paramLabel = "FACTOR",
            description = "Tidy so many times as long. Default: 1.")
    private double effort = 1;

    @Mixin
    PictureFlags pictures = new PictureFlags();

    @Mixin
    private SearchFlags search = new SearchFlags();

    DrawingCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    final Destination destination() {
        if (json && printsCertificates()) {
            throw new Refusal("give either -o - or --json, since both write to standard output");
        }
        List<Path> named =
                files.stream().filter(file -> !file.equals(STANDARD_OUTPUT)).toList();
        return outputs.destination(named, OutputFiles::requireFormat);
    }

    @Override
    final Batch.Style plainStyle() {
        return printsCertificates() ? Batch.Style.DATA : Batch.Style.LINES;
    }

    private boolean printsCertificates() {
        return files.contains(STANDARD_OUTPUT);
    }

    /** The given settings with the common options. */
    final Twobend settings(Twobend defaults) {
        if (!(effort > 0 && effort <= Twobend.MAX_EFFORT)) {
            throw new Refusal("--effort takes a number above 0, and up to " + Twobend.MAX_EFFORT);
        }
        return withSlopes(search.applyTo(defaults).withProved(proved).withEffort(effort));
    }

    private Twobend withSlopes(Twobend settings) {
        if (angles != null && slopes != null) {
            throw new Refusal("give either --slopes or --angles");
        } else if (angles != null) {
            return switch (angles.strip().toLowerCase(Locale.ROOT)) {
                case EVEN -> settings.withEvenAngles();
                case FEWEST -> settings.withEvenAngles().withFewestSlopes();
                default -> settings.withSlopes(Slopes.parseExactAngles(angles));
            };
        } else if (slopes == null || EVEN.equalsIgnoreCase(slopes.strip())) {
            return settings;
        } else if (FEWEST.equalsIgnoreCase(slopes.strip())) {
            return settings.withFewestSlopes();
        }
        Slopes given = Slopes.parse(slopes);
        given.notices().forEach(line -> terminal.notice("twobend: note: " + line));
        return settings.withSlopes(given);
    }

    final void describe(CertifiedDrawing drawing, List<Path> paths, Report report) {
        Verdict verdict = drawing.verdict().details();
        pictures.noteUnused(drawing, report);
        Facts.put(drawing.verdict().result(), report);
        List<String> exact = drawing.slopes().exactAngles();
        if (!exact.isEmpty()) {
            report.put("angles", exact);
        }
        report.put("tidied", drawing.isTidied());
        Measure measure = drawing.measure();
        report.put("area", new BigDecimal(Measure.brief(measure.area())));
        report.put("spread", new BigDecimal(Measure.brief(measure.spread())));
        report.put("bends_per_edge", BigDecimal.valueOf(Math.round(measure.bendsPerEdge() * 1000), 3));
        List<String> written = paths.stream().map(Path::toString).toList();
        report.put("files", written);
        if (printsCertificates()) {
            report.setData(certificate(drawing));
        }
        report.succeed(
                Status.CERTIFIED,
                String.join(", ", verdict.checked())
                        + (exact.isEmpty() ? "" : " (exact; coordinates and proofs are of a rational stand-in)")
                        + "; " + method(drawing) + ", "
                        + slopes(drawing.verdict().result()) + ", "
                        + Words.count(verdict.crossings(), "crossing", "crossings")
                        + ", " + measure + "; " + drawing.verdict().result().proof()
                        + whatWasWritten(written));
    }

    private String whatWasWritten(List<String> written) {
        if (!written.isEmpty()) {
            return "; wrote " + String.join(", ", written);
        }
        return printsCertificates() ? "" : "; " + Report.UNWRITTEN + " (-o FILE writes a picture)";
    }

    private static String certificate(CertifiedDrawing drawing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            drawing.writeCertificate(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static String slopes(Result result) {
        String all = Words.count(result.verdict().slopes(), "slope", "slopes");
        return result.usesFewestSlopes()
                ? all + ", " + result.usedSlopes().size() + " used (the fewest possible)"
                : all;
    }

    private static String method(CertifiedDrawing drawing) {
        if (!drawing.isTidied()) {
            return drawing.method() + " method";
        }
        return drawing.method() == Method.PAPER
                ? "paper method, tidied (not the paper's lengths)"
                : "compact method, tidied";
    }
}
