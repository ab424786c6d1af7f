package org.twobend.cli.fuzz;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twobend.Method;
import org.twobend.Slopes;
import org.twobend.embedding.Planarization;
import org.twobend.generate.Bounds;
import org.twobend.generate.Sample;
import org.twobend.graph.Refusal;
import org.twobend.graph.SlopeSet;
import picocli.CommandLine.Option;

/** The options that replay a run of our own methods as it was. */
final class ReplayFlags {
    @Option(names = "--tidy", order = 41, description = "For --replay: tidy the drawing.")
    private boolean tidy;

    @Option(
            names = "--fewest",
            order = 42,
            description = "For --replay: take as few of the slopes as the compact method can.")
    private boolean fewest;

    @Option(names = "--as-angles", order = 43, description = "For --replay: draw on exact angles near the slopes.")
    private boolean asAngles;

    @Option(
            names = "--joints",
            order = 44,
            paramLabel = "N",
            description = "For --replay: the last N vertices only part two crossings of one edge.")
    private int joints;

    boolean areGiven() {
        return tidy || fewest || asAngles || joints != 0;
    }

    /** The words that give a trial back, beside its file, method and slopes. */
    static List<String> of(Trial trial, int joints) {
        List<String> words = new ArrayList<>();
        if (trial.tidy()) {
            words.add("--tidy");
        }
        if (trial.use().fewest()) {
            words.add("--fewest");
        }
        if (trial.use().asAngles()) {
            words.add("--as-angles");
        }
        if (joints > 0) {
            words.addAll(List.of("--joints", Integer.toString(joints)));
        }
        return words;
    }

    Trial trial(Path file, Method method, Optional<String> slopes) {
        if (fewest && method == Method.PAPER) {
            throw new Refusal("--fewest goes only with --method compact");
        }
        Options.requireRange("--joints", joints, 0, Integer.MAX_VALUE);
        Planarization embedding = FailureFiles.read(file, joints);
        int needed = method.slopesNeeded(embedding.graph().maxDegree());
        SlopeSet set = slopes.isEmpty()
                ? SlopeSet.even(needed)
                : Slopes.parse(slopes.get()).toSlopeSet();
        if (set.size() < needed) {
            throw new Refusal(file + ": the method needs " + needed + " slopes, but the set has " + set.size());
        }
        Sample.Domain domain = new Scope(List.of(), Bounds.ANY).domain(method, Optional.empty());
        if (!domain.bounds().admit(embedding) || (method == Method.PAPER && !embedding.isOnePlane())) {
            throw new Refusal(file + ": the paper's method needs a biconnected 1-plane graph");
        }
        Input input = new Input(file.toString(), new Sample(embedding, set), domain);
        return new Trial(input, method, tidy, /* traced= */ true, new SlopeUse(fewest, asAngles));
    }
}
