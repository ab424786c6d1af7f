package org.twobend.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.twobend.Listener;
import org.twobend.Refutation;

/** What is said about one graph. One thread fills it, and another prints it once that is done. */
final class Report implements Listener {
    static final String UNWRITTEN = "nothing was written";

    private final String input;
    private final Object graph;
    private final String subject;
    private final Map<String, Object> facts = new LinkedHashMap<>();
    private final List<String> notices = new ArrayList<>();
    private Status status = Status.FAULT;
    private String line = "";
    private String data = "";
    private Optional<Refutation> refutation = Optional.empty();
    private boolean unwritten;
    private long nanos;
    private volatile String progress = "working";

    /** A report on a file as a whole. */
    Report(String input) {
        this(input, 0, true);
    }

    /**
     * A report on one graph.
     *
     * @param graph its name, or its index in the file
     * @param alone whether the file's name is enough to tell people which graph is meant
     */
    Report(String input, Object graph, boolean alone) {
        this.input = input;
        this.graph = graph;
        subject = InputFiles.title(input) + (alone ? "" : " [" + graph + "]");
    }

    /** Adds a key to the JSON line. Its value is a number, a boolean, a list, or else taken as text. */
    void put(String key, Object value) {
        facts.put(key, value);
    }

    @Override
    public void notice(String text) {
        notices.add(text);
    }

    @Override
    public void progress(String text) {
        progress = text;
    }

    @Override
    public void refuted(Refutation certified) {
        refutation = Optional.of(certified);
    }

    /** Hands the refutation over, since a report may wait long for its turn, and a proof may be large. */
    Optional<Refutation> takeRefutation() {
        Optional<Refutation> taken = refutation;
        refutation = Optional.empty();
        return taken;
    }

    String progressLine() {
        return progress + " - " + subject;
    }

    void addTime(long more) {
        nanos += more;
    }

    /** Gives standard output to this text; the summary then goes to standard error. */
    void setData(String text) {
        data = text;
    }

    void succeed(Status success, String details) {
        conclude(success, success.word + ": " + details);
    }

    /** Ends with a line that starts with the status's word. */
    void conclude(Status outcome, String text) {
        status = outcome;
        line = subject + ": " + text;
    }

    /** Names more files that were written, once the status is set. */
    void addFiles(List<String> written) {
        List<Object> all = new ArrayList<>();
        if (facts.get("files") instanceof List<?> earlier) {
            earlier.forEach(name -> all.add(String.valueOf(name)));
        }
        all.addAll(written);
        put("files", all);
        line += written.isEmpty() ? "" : "; wrote " + String.join(", ", written);
    }

    void fail(Problem problem) {
        String message = problem.message();
        boolean namesFile = problem.namesInput();
        status = problem.status();
        line = (namesFile ? "" : subject + ": ") + status.word + ": " + message;
        put("message", status == Status.REFUSED && !namesFile ? subject + ": " + message : message);
    }

    /** Files were asked for, so the report is to say if there are none. */
    void expectFiles() {
        unwritten = status.exitCode != 0 && !(facts.get("files") instanceof List<?> files && !files.isEmpty());
    }

    Status status() {
        return status;
    }

    void print(Terminal terminal, Batch.Style style) {
        for (String notice : notices) {
            terminal.notice(subject + ": note: " + notice);
        }
        String whole = unwritten ? line + "; " + UNWRITTEN + " for it" : line;
        if (style == Batch.Style.JSON) {
            terminal.print(json());
        } else if (style == Batch.Style.DATA || status == Status.REFUSED || status == Status.FAULT) {
            terminal.clearProgress();
            terminal.out().append(data).flush();
            terminal.notice(whole);
        } else {
            terminal.print(whole);
        }
    }

    private String json() {
        Map<String, Object> pairs = new LinkedHashMap<>();
        pairs.put("input", input);
        pairs.put("graph", graph);
        pairs.put("status", status.word);
        pairs.putAll(facts);
        List<String> all = new ArrayList<>(notices);
        if (unwritten) {
            all.add(UNWRITTEN);
        }
        if (!all.isEmpty()) {
            pairs.put("notices", all);
        }
        pairs.put("seconds", BigDecimal.valueOf(nanos / 1_000_000, 3));
        return JsonLine.of(pairs);
    }
}
