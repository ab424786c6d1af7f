package org.twobend.cli.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.twobend.graph.Refusal;

/**
 * A program with all that it starts. Java loses sight of a process whose parent has ended, so on Linux the program gets a
 * session of its own, by which such orphans are found.
 */
final class ProcessTree {
    private static final Path PROCESSES = Path.of("/proc");

    private static final Optional<Path> SETSID = Stream.of(Path.of("/usr/bin/setsid"), Path.of("/bin/setsid"))
            .filter(path -> Files.isExecutable(path) && Files.isDirectory(PROCESSES))
            .findFirst();

    /** With these, setsid says that it could not start the program. The program may exit with them too. */
    private static final Set<Integer> NOT_STARTED = Set.of(126, 127);

    /** In /proc/PID/stat: the name, any state but "zombie", the parent, the group and the session. */
    private static final Pattern LIVE_SESSION = Pattern.compile("(?s).*\\) [^ZX] \\d+ \\d+ (\\d+) [^)]*");

    /** A process may start another while it is being killed, and takes a moment to end. */
    private static final int MOST_ROUNDS = 200;

    private static final long ROUND_NANOS = 5_000_000;

    private final List<String> command;
    private final Process root;

    /** Refuses a program that cannot be started, if that shows at once. It gets an empty input. */
    ProcessTree(List<String> command) {
        this.command = command;
        List<String> words = new ArrayList<>();
        SETSID.ifPresent(setsid -> words.addAll(List.of(setsid.toString(), "--")));
        words.addAll(command);
        root = start(words);
    }

    private static Process start(List<String> words) {
        try {
            Process process =
                    new ProcessBuilder(words).redirectErrorStream(true).start();
            process.getOutputStream().close();
            return process;
        } catch (IOException e) {
            Throwable cause = e.getCause();
            String reason = String.valueOf((cause == null ? e : cause).getMessage());
            throw new Refusal("cannot start '" + words.get(0) + "': " + reason.replaceFirst("^error=\\d+, ", ""), e);
        }
    }

    InputStream output() {
        return root.getInputStream();
    }

    /** The exit code, or nothing if the time runs out. Refuses a program that could not be started. */
    OptionalInt await(Duration limit) throws InterruptedException {
        if (!root.waitFor(limit.toNanos(), TimeUnit.NANOSECONDS)) {
            return OptionalInt.empty();
        }
        if (SETSID.isPresent() && NOT_STARTED.contains(root.exitValue())) {
            // Only a start without setsid tells whose code it was.
            kill(start(command).toHandle());
        }
        return OptionalInt.of(root.exitValue());
    }

    void kill() {
        kill(root.toHandle());
    }

    private static void kill(ProcessHandle root) {
        Set<ProcessHandle> alive = members(root);
        for (int round = 0; round < MOST_ROUNDS && !alive.isEmpty(); round++) {
            alive.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(ROUND_NANOS);
            alive = members(root);
        }
    }

    /** Parents come first, so that none goes on with its work when its child is killed. */
    private static Set<ProcessHandle> members(ProcessHandle root) {
        Set<ProcessHandle> members = new LinkedHashSet<>();
        if (root.isAlive()) {
            members.add(root);
        }
        if (SETSID.isPresent()) {
            members.addAll(session(root.pid()));
        }
        for (ProcessHandle member : List.copyOf(members)) {
            member.descendants().forEach(members::add);
        }
        return members;
    }

    private static List<ProcessHandle> session(long leader) {
        List<ProcessHandle> members = new ArrayList<>();
        String[] names = PROCESSES.toFile().list();
        for (String name : names == null ? List.<String>of() : List.of(names)) {
            if (name.chars().allMatch(Character::isDigit) && livesInSession(name, leader)) {
                ProcessHandle.of(Long.parseLong(name)).ifPresent(members::add);
            }
        }
        return members;
    }

    private static boolean livesInSession(String process, long leader) {
        try {
            Path file = PROCESSES.resolve(process).resolve("stat");
            Matcher stat = LIVE_SESSION.matcher(Files.readString(file, StandardCharsets.ISO_8859_1));
            return stat.matches() && Long.toString(leader).equals(stat.group(1));
        } catch (IOException ended) {
            return false;
        }
    }
}
