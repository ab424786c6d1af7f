package org.twobend.cli.fuzz;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.twobend.InputGraph;
import org.twobend.embedding.Planarization;
import org.twobend.generate.Joints;
import org.twobend.generate.Sample;

/** The product's two methods, as a campaign's target. */
final class OwnMethods implements Target {
    private record Attempt(long run, Trial trial, long since) {}

    private final Trials trials;
    private final Layout layout;
    private final Duration patience;
    private final FailureFiles files;
    private final Tally tally;
    private final Map<Thread, Attempt> underWay = new ConcurrentHashMap<>();

    /** A drawing that takes longer than {@code patience} has hung. */
    OwnMethods(Trials trials, Layout layout, Duration patience, FailureFiles files) {
        this.trials = trials;
        this.layout = layout;
        this.patience = patience;
        this.files = files;
        tally = new Tally(trials.methods());
    }

    @Override
    public Tally tally() {
        return tally;
    }

    @Override
    public Optional<Failure> attempt(long run) {
        Trial trial = trials.ofOwnMethods(run);
        Set<Enum<?>> reached = new HashSet<>();
        Optional<Fault> fault = attempt(run, trial, reached);
        if (fault.isEmpty()) {
            tally.add(trial, reached);
            return Optional.empty();
        }
        return Optional.of(() -> shrink(run, trial, fault.get()));
    }

    private Optional<Fault> attempt(long run, Trial trial, Set<Enum<?>> reached) {
        underWay.put(Thread.currentThread(), new Attempt(run, trial, System.nanoTime()));
        try {
            return Fault.find(trial, layout, reached);
        } finally {
            underWay.remove(Thread.currentThread());
        }
    }

    @Override
    public Optional<Failure> hang() {
        for (Attempt attempt : underWay.values()) {
            if (System.nanoTime() - attempt.since() > patience.toNanos()) {
                Fault fault = new Fault("hang", "no verdict after " + patience.toSeconds() + " s");
                return Optional.of(() -> save(attempt.run(), attempt.trial(), fault));
            }
        }
        return Optional.empty();
    }

    private void shrink(long run, Trial trial, Fault fault) {
        Sample smallest = trial.sample()
                .minimize(
                        trial.input().domain(),
                        sample -> attempt(run, trial.with(sample), new HashSet<>())
                                .filter(fault::isLike)
                                .isPresent());
        Trial shrunk = trial.with(smallest);
        save(run, shrunk, attempt(run, shrunk, new HashSet<>()).orElse(fault));
    }

    private void save(long run, Trial trial, Fault fault) {
        Planarization embedding = trial.sample().embedding();
        Planarization jointed = Joints.insert(embedding);
        int joints = jointed.graph().vertexCount() - embedding.graph().vertexCount();
        Path file = files.path(trial.method().toString(), run, "gml");
        InputGraph.writeAll(List.of(InputGraph.of(jointed)), file);
        List<String> options =
                new ArrayList<>(List.of("--method", trial.method().toString()));
        options.add("--slopes=" + trial.sample().slopes());
        options.addAll(ReplayFlags.of(trial, joints));
        files.print(List.of(
                "FAULT in run " + run + " (" + trial.input().origin() + "; " + trial.way() + "): " + fault.message(),
                "  saved with " + FailureFiles.size(embedding) + "; replay it with",
                "  " + FailureFiles.replay(file, options)));
    }
}
