package org.twobend.cli.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twobend.graph.Refusal;

/** A command line with placeholders. It is split into words before they are filled in, so a value stays in its word. */
public final class Template {
    public static final String GRAPH = "{graph}";
    public static final String SLOPES = "{slopes}";
    public static final String DRAWING = "{drawing}";

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(graph|slopes|drawing)}");
    private static final Pattern OF_A_SHELL = Pattern.compile("[|&;<>]{1,2}|2>.*|~/.*");

    private final String text;
    private final List<String> words;

    /** Refuses a text with an open quote, or without the graph or the drawing. */
    public Template(String text) {
        this.text = text;
        words = Shell.split(text);
        for (String needed : List.of(GRAPH, DRAWING)) {
            if (words.stream().noneMatch(word -> word.contains(needed))) {
                throw new Refusal("--command lacks " + needed + "; write it as 'PROGRAM " + GRAPH + " " + SLOPES + " "
                        + DRAWING + "'");
            }
        }
    }

    public boolean takesSlopes() {
        return words.stream().anyMatch(word -> word.contains(SLOPES));
    }

    /** A word by which its author seems to expect a shell. */
    public Optional<String> wordForAShell() {
        return words.stream().filter(OF_A_SHELL.asMatchPredicate()).findFirst();
    }

    List<String> fill(Path graph, String slopes, Path drawing) {
        Map<String, String> values = Map.of(GRAPH, graph.toString(), SLOPES, slopes, DRAWING, drawing.toString());
        return words.stream().map(word -> fill(word, values)).toList();
    }

    private static String fill(String word, Map<String, String> values) {
        return PLACEHOLDER
                .matcher(word)
                .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(), found.group())));
    }

    @Override
    public String toString() {
        return text;
    }
}
