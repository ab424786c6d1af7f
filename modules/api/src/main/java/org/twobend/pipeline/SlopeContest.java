package org.twobend.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.twobend.Listener;
import org.twobend.compact.CompactLayout;
import org.twobend.graph.Drawing;
import org.twobend.graph.SlopeSet;
import org.twobend.graph.angles.Angle;
import org.twobend.graph.angles.AngleSet;
import org.twobend.tidy.compact.CompactTidy;
import org.twobend.tidy.compact.Motif;
import org.twobend.tidy.compact.Tidied;

/** Draws a figure on each set of slopes that may suit it, and takes the one that looks best. */
final class SlopeContest {
    private static final int ORTHOGONAL = 2;
    private static final int HEXAGONAL = 3;
    private static final int OCTILINEAR = 4;

    /** What each slope adds to the cost of a drawing, as a share. */
    private static final double SLOPE = 0.12;

    // The steps of tidying that the sets share, and the greatest effort that a small graph gets.
    private static final double STEPS = 300_000_000;
    private static final double EFFORT = 40;

    /** A drawing on one set, and whether it grew from the motif's sketch. */
    record Entry(Draft draft, double cost, boolean followsSketch) {}

    private final Motif motif;
    private final Settings settings;
    private final Listener listener;
    private final int fewest;
    private final int needed;

    SlopeContest(Motif motif, Settings settings, Listener listener) {
        this.motif = motif;
        this.settings = settings;
        this.listener = listener;
        fewest = CompactLayout.fewestSlopes(motif.embedding().graph().maxDegree());
        needed = CompactLayout.slopesNeeded(motif.embedding().graph());
    }

    /** Refuses given slopes on which no drawing is found. */
    Entry winner() {
        SlopeWish wish = settings.slopes();
        if (wish.equals(SlopeWish.NONE)) {
            // An even number of slopes has the vertical among them.
            return best(classics())
                    .or(() -> best(List.of(Palette.of(SlopeSet.even(needed + needed % 2)))))
                    .orElseThrow();
        }
        Optional<Entry> asked = best(List.of(wish.palette(wish.fewest() ? fewest : needed)));
        if (asked.isEmpty() && wish.fewest()) {
            listener.notice(SlopeWish.missed(fewest));
            return best(List.of(wish.palette(needed))).orElseThrow();
        }
        return asked.orElseThrow(
                () -> CompactLayout.failure(motif.embedding().graph().maxDegree(), fewest));
    }

    /** The orthogonal, hexagonal and octilinear sets that have ports enough. */
    private List<Palette> classics() {
        List<Palette> palettes = new ArrayList<>();
        if (fewest <= ORTHOGONAL) {
            palettes.add(Palette.of(SlopeSet.even(ORTHOGONAL)));
        }
        if (fewest <= HEXAGONAL) {
            palettes.add(Palette.of(AngleSet.even(HEXAGONAL)));
        }
        if (fewest <= HEXAGONAL && motif.sketch().isPresent()) {
            palettes.add(Palette.of(new AngleSet(List.of(Angle.of(30, 1), Angle.of(90, 1), Angle.of(150, 1)))));
        }
        if (fewest <= OCTILINEAR) {
            palettes.add(Palette.of(SlopeSet.even(OCTILINEAR)));
        }
        return palettes;
    }

    private Optional<Entry> best(List<Palette> palettes) {
        double effort = settings.effort() * Math.min(EFFORT, CompactTidy.effortFor(motif, STEPS / palettes.size()));
        List<Task<Optional<Entry>>> tasks = new ArrayList<>();
        for (Palette palette : palettes) {
            tasks.add(new Task<>(() -> enter(palette, effort)));
        }
        tasks.stream().skip(1).forEach(Task::start);
        Optional<Entry> tidied =
                tasks.stream().flatMap(task -> task.result().stream()).min(Comparator.comparingDouble(Entry::cost));
        return tidied.or(() -> palettes.stream()
                .flatMap(palette -> untidied(palette).stream())
                .findFirst()
                .map(draft -> new Entry(draft, Double.POSITIVE_INFINITY, /* followsSketch= */ false)));
    }

    private Optional<Entry> enter(Palette palette, double effort) {
        Function<Palette, Optional<Tidied>> search =
                near -> CompactTidy.search(motif, near.slopes(), near.angles(), settings.seed(), effort);
        Optional<Tidied> first = search.apply(palette);
        if (first.isEmpty()) {
            return Optional.empty();
        }
        double cost = first.get().cost() * (1 + SLOPE * palette.slopes().size());
        boolean followsSketch = first.get().followsSketch();
        Function<Palette, Optional<Tidied>> once = near -> near.equals(palette) ? first : search.apply(near);
        return palette.find(near -> once.apply(near).map(tidy -> draft(tidy.drawing(), near, true)))
                .map(draft -> new Entry(draft, cost, followsSketch));
    }

    private Optional<Draft> untidied(Palette palette) {
        return palette.find(near -> motif.construct(near.slopes()).map(drawing -> draft(drawing, near, false)));
    }

    private Draft draft(Drawing drawing, Palette palette, boolean tidied) {
        boolean mayTurn = tidied && motif.sketch().isEmpty() && palette.angles().isEmpty();
        Drawing shown = mayTurn ? CompactTidy.upright(drawing, palette.slopes()) : drawing;
        return new Draft(Candidate.compact(shown, palette.slopes(), motif.embedding(), motif.nesting()), tidied);
    }
}
