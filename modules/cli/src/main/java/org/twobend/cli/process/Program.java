package org.twobend.cli.process;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.twobend.TwobendException;

/** Calls an outside program, from any thread. Once this is closed, as on Ctrl-C, no process or file of a call is left. */
public final class Program implements AutoCloseable {
    /** The exit code of a process that Ctrl-C ended. */
    public static final int INTERRUPTED = 130;

    /** Without a session of its own, the program may hear of Ctrl-C before we do. */
    private static final long SIGNAL_DELAY_MILLIS = 200;

    private record Call(Workplace place, ProcessTree processes) {
        void end() {
            processes.kill();
            place.remove();
        }
    }

    private final Template template;
    private final Duration timeLimit;
    private final Set<Call> calls = new HashSet<>();
    private boolean closed;

    public Program(Template template, Duration timeLimit) {
        this.template = template;
        this.timeLimit = timeLimit;
    }

    /**
     * Runs it once.
     *
     * @param graph the text of the graph's file
     * @throws Refusal if it cannot be started
     * @throws CancellationException if this is closed meanwhile
     */
    public Outcome call(String graph, String slopes) {
        Call call = start(graph, slopes);
        try {
            Tail tail = new Tail(call.processes.output());
            OptionalInt exitCode = call.processes.await(timeLimit);
            call.processes.kill();
            if (exitCode.equals(OptionalInt.of(INTERRUPTED))) {
                Thread.sleep(SIGNAL_DELAY_MILLIS);
            }
            Outcome outcome = new Outcome(exitCode, tail.lines(), call.place.written());
            requireOpen();
            return outcome;
        } catch (InterruptedException e) {
            call.processes.kill();
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            call.place.remove();
            forget(call);
        }
    }

    private synchronized Call start(String graph, String slopes) {
        requireOpen();
        try {
            Call call = start(new Workplace(), graph, slopes);
            calls.add(call);
            return call;
        } catch (IOException e) {
            throw TwobendException.cannot("write a temporary file", e);
        }
    }

    private Call start(Workplace place, String graph, String slopes) throws IOException {
        try {
            Files.writeString(place.graph(), graph);
            return new Call(place, new ProcessTree(template.fill(place.graph(), slopes, place.drawing())));
        } catch (IOException | RuntimeException e) {
            place.remove();
            throw e;
        }
    }

    private synchronized void forget(Call call) {
        calls.remove(call);
    }

    private synchronized void requireOpen() {
        if (closed) {
            throw new CancellationException();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        calls.forEach(Call::end);
        calls.clear();
    }
}
