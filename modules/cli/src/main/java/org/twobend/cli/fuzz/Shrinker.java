package org.twobend.cli.fuzz;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.twobend.InputGraph;
import org.twobend.generate.Sample;

/** Shrinks one failure of an outside program. Calls are dear, so they are counted, and no step makes one twice. */
final class Shrinker {
    static final int COST_OF_A_HANG = 40;

    /** What the program is given. Different steps often lead to the same. */
    private record Question(String graph, Optional<String> slopes) {}

    private final Examiner examiner;
    private final Map<Question, Boolean> answers = new HashMap<>();
    private Examiner.Finding smallest;
    private int budget;

    Shrinker(Examiner examiner, Examiner.Finding first, int budget) {
        this.examiner = examiner;
        this.budget = budget;
        smallest = first;
        answers.put(new Question(first.graph().toEmbeddedGml(), first.slopes()), true);
    }

    /** Returns false if the budget or Ctrl-C ended it early. */
    boolean shrink(Input input) {
        try {
            input.sample().minimize(input.domain(), this::failsAlike);
            return true;
        } catch (CancellationException cutShort) {
            return false;
        }
    }

    Examiner.Finding smallest() {
        return smallest;
    }

    /** Whether one more call on the smallest input ends otherwise. After Ctrl-C there is none. */
    boolean isErratic() {
        try {
            return !isAlike(examiner.examine(smallest.graph(), smallest.slopes()));
        } catch (CancellationException interrupted) {
            return false;
        }
    }

    private boolean isAlike(Optional<Examiner.Finding> finding) {
        return finding.isPresent() && finding.get().fault().isLike(smallest.fault());
    }

    private boolean failsAlike(Sample sample) {
        // No run has the empty graph, so a program need not draw it.
        if (sample.embedding().vertexCount() == 0) {
            return false;
        }
        InputGraph graph = InputGraph.of(sample.embedding());
        Optional<String> slopes = examiner.demands().slopes(sample.slopes());
        return answers.computeIfAbsent(new Question(graph.toEmbeddedGml(), slopes), unasked -> ask(graph, slopes));
    }

    private boolean ask(InputGraph graph, Optional<String> slopes) {
        if (budget <= 0) {
            throw new CancellationException();
        }
        Optional<Examiner.Finding> finding = examiner.examine(graph, slopes);
        boolean hung = finding.isPresent() && finding.get().outcome().exitCode().isEmpty();
        budget -= hung ? COST_OF_A_HANG : 1;
        if (!isAlike(finding)) {
            return false;
        }
        smallest = finding.get();
        return true;
    }
}
