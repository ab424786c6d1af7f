package org.twobend.cli.fuzz;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.InputGraph;
import org.twobend.Method;
import org.twobend.OutputFiles;
import org.twobend.cli.ClaimFlags;
import org.twobend.cli.Terminal;
import org.twobend.cli.process.Program;
import org.twobend.cli.process.Template;
import org.twobend.generate.Bounds;
import org.twobend.graph.Refusal;
import org.twobend.graph.SlopeSet;
import org.twobend.verify.Claims;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code twobend fuzz}. */
@Command(
        name = "fuzz",
        description = "Certify our drawings of random graphs, or your program's; shrink and save whatever fails."
                + "%nThe claims, from --max-crossings to --right-angles, are for --command. --class and"
                + " --max-crossings 0 also narrow the graphs.",
        footer = "%nExamples:%n  twobend fuzz --minutes 1%n  twobend fuzz --runs 1000000 --seed 7 --shard 3/8"
                + "%n  twobend fuzz --command './mine {graph} {slopes} {drawing}' --class ic"
                + "%n  twobend fuzz --command 'python3 planar.py {graph} {drawing}' --max-crossings 0")
public final class FuzzCommand implements Callable<Integer> {
    private static final int FAILED = 1;
    private static final int FAULT = 4;
    private static final long RUNS_OF_OUR_OWN = 10_000;
    private static final int FAILURES_OF_OUR_OWN = 10;
    private static final long RUNS_OF_A_PROGRAM = 200;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Terminal terminal;
    private final Layout layout;

    @Option(
            names = "--method",
            order = 19,
            paramLabel = "METHOD",
            description = "paper or compact. Default: both. With --command, whose graphs and number of slopes the"
                    + " program gets; by default the paper's.")
    private @Nullable Method method;

    @Option(
            names = "--replay",
            order = 40,
            paramLabel = "FILE",
            description = "Run one saved failure again, with --method or --command, on --slopes.")
    private @Nullable Path replay;

    @Mixin
    private ProgramFlags programFlags = new ProgramFlags();

    @Mixin
    private ClaimFlags claimFlags = new ClaimFlags();

    @Mixin
    private ScopeFlags scopeFlags = new ScopeFlags();

    @Mixin
    private CampaignFlags campaignFlags = new CampaignFlags();

    @Mixin
    private ReplayFlags replayFlags = new ReplayFlags();

    public FuzzCommand(Terminal terminal) {
        this(terminal, Layout::real);
    }

    FuzzCommand(Terminal terminal, Layout layout) {
        this.terminal = terminal;
        this.layout = layout;
    }

    @Override
    public Integer call() throws InterruptedException {
        Optional<Template> template = programFlags.template();
        Claims claims = claimFlags.claims(terminal);
        if (replayFlags.areGiven() && (replay == null || template.isPresent())) {
            throw new Refusal("--tidy, --fewest, --as-angles and --joints go only with --replay, for our own methods");
        }
        if (replay != null && scopeFlags.areGiven()) {
            throw new Refusal("--family, --max-vertices and --max-degree do not go with --replay");
        }
        try {
            return template.isPresent()
                    ? testProgram(new Demands(template.get(), programFlags.timeLimit(), claims))
                    : testOurOwn(claims);
        } catch (CancellationException ending) {
            return Program.INTERRUPTED;
        }
    }

    private int testOurOwn(Claims claims) throws InterruptedException {
        boolean limited = claims.maxCrossings().isPresent()
                || claims.maxBends().isPresent()
                || claims.maxSlopes().isPresent();
        if (limited || claims.rightAngles()) {
            throw new Refusal("--max-crossings, --max-bends, --max-slopes and --right-angles go only with --command");
        }
        Path file = replay;
        if (file != null) {
            return replay(file, claims.slopes());
        }
        if (claims.slopes().isPresent()) {
            throw new Refusal("--slopes goes only with --replay or --command");
        }
        Campaign.Plan plan = campaignFlags.plan(RUNS_OF_OUR_OWN, FAILURES_OF_OUR_OWN);
        Scope scope = scopeFlags.scope(
                Scope.LARGEST_OF_OUR_OWN, Scope.LARGEST_OF_OUR_OWN, Bounds.UNBOUNDED, ScopeFlags.ruleOf(claims));
        Method named = method;
        List<Method> methods =
                named == null ? Stream.of(Method.values()).filter(scope::suits).toList() : List.of(named);
        Target target = new OwnMethods(trials(methods, scope), layout, PATIENCE, campaignFlags.files(terminal));
        return run(plan, target, () -> {}) == 0 ? 0 : FAULT;
    }

    private int testProgram(Demands demands) throws InterruptedException {
        demands.template()
                .wordForAShell()
                .ifPresent(word -> terminal.notice(
                        "twobend: note: no shell runs the command, so the program gets '" + word + "' as it stands"));
        Method named = method;
        Method chosen = named == null ? Method.PAPER : named;
        Path file = replay;
        try (Program program = new Program(demands.template(), demands.timeLimit())) {
            Examiner examiner = new Examiner(program, demands);
            return file == null
                    ? fuzz(examiner, chosen)
                    : OnInterrupt.during(() -> replay(file, examiner, chosen), program::close);
        }
    }

    private int fuzz(Examiner examiner, Method chosen) throws InterruptedException {
        Demands demands = examiner.demands();
        Campaign.Plan plan = campaignFlags.plan(RUNS_OF_A_PROGRAM, 1);
        Scope scope = scopeFlags.scope(
                Scope.LARGEST_USUAL,
                Scope.LARGEST_OF_A_PROGRAM,
                demands.maxDegree(chosen),
                ScopeFlags.ruleOf(demands.given()));
        Target target = new OutsideProgram(
                trials(List.of(chosen), scope),
                examiner,
                programFlags.maxShrinks(),
                campaignFlags.files(terminal),
                new Tally(List.of()));
        terminal.print("Graphs: " + scope.describe(chosen));
        terminal.print("Claims: " + demands.describe(chosen));
        return run(plan, target, examiner.program()::close) == 0 ? 0 : FAILED;
    }

    private Trials trials(List<Method> methods, Scope scope) {
        if (!methods.stream().allMatch(scope::suits)) {
            throw new Refusal("the paper's method takes only biconnected graphs; for others, say --method compact");
        }
        return new Trials(campaignFlags.seed(), methods, scope);
    }

    /** Returns the number of failures. On Ctrl-C, {@code abort} ends the runs that are under way. */
    private int run(Campaign.Plan plan, Target target, Runnable abort) throws InterruptedException {
        Campaign campaign = new Campaign(plan, target);
        int failures = OnInterrupt.during(
                () -> {
                    campaign.run(() -> terminal.progress(campaign.progress()));
                    return campaign.failed();
                },
                () -> {
                    abort.run();
                    campaign.stop();
                    OutputFiles.abandonAll();
                    report(campaign, target);
                });
        report(campaign, target);
        return failures;
    }

    private void report(Campaign campaign, Target target) {
        target.tally().table().forEach(terminal::print);
        terminal.print(campaignFlags.name() + ": " + campaign.summary());
    }

    private int replay(Path file, Optional<String> slopes) {
        Method chosen = method;
        if (chosen == null) {
            throw new Refusal("--replay needs --method or --command");
        }
        Optional<Fault> fault = Fault.find(replayFlags.trial(file, chosen, slopes), layout, new HashSet<>());
        terminal.print(
                fault.map(found -> "FAULT in " + file + ": " + found.message()).orElse(file + ": certified"));
        return fault.isPresent() ? FAULT : 0;
    }

    private int replay(Path file, Examiner examiner, Method chosen) {
        InputGraph graph = InputGraph.read(file);
        if (!graph.isOnePlane()) {
            throw new Refusal(file + " gives no 1-plane embedding; 'twobend embed' finds one");
        }
        SlopeSet usual = SlopeSet.even(chosen.slopesNeeded(graph.maxDegree()));
        Optional<Examiner.Finding> finding =
                examiner.examine(graph, examiner.demands().slopes(usual));
        finding.map(found -> found.lines("on " + file))
                .orElse(List.of(file + ": certified"))
                .forEach(terminal::print);
        return finding.isPresent() ? FAILED : 0;
    }
}
