package org.twobend.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.twobend.cli.Main;
import org.twobend.cli.process.Shell;

/** A folder in which a user types into a shell, with twobend and Debian's Python on the path. */
final class Desk {
    static final String PYTHON = "/usr/bin/python3";

    private final Path folder;

    /** The temporary files of twobend go here, so each path that a program gets needs quoting. */
    final Path temporary;

    Desk(Path folder) throws IOException {
        assumeTrue(Files.isExecutable(Path.of(PYTHON)), "Python is absent");
        this.folder = folder;
        temporary = Files.createDirectory(folder.resolve("it's \"temporary\""));
        Path bin = Files.createDirectory(folder.resolve("bin"));
        List<String> java = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        install(bin.resolve("twobend"), java);
        install(bin.resolve("python3"), List.of(PYTHON));
    }

    private static void install(Path script, List<String> command) throws IOException {
        Files.writeString(script, "#!/bin/sh\nexec " + Shell.join(command) + " \"$@\"\n");
        assertTrue(script.toFile().setExecutable(true));
    }

    Process start(String text) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("bash", "-o", "pipefail", "-c", text)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        shell.environment().merge("PATH", folder.resolve("bin").toString(), (old, bin) -> bin + ":" + old);
        return shell.start();
    }

    Run finish(Process shell) throws IOException, InterruptedException {
        return new Run(
                shell.waitFor(),
                Files.readString(folder.resolve("out.txt"), UTF_8),
                Files.readString(folder.resolve("err.txt"), UTF_8));
    }

    Run type(String text) throws IOException, InterruptedException {
        return finish(start(text));
    }

    /** Whether a process runs. One that has ended stays a zombie where nothing collects orphans. */
    static boolean runs(String pid) throws IOException {
        try {
            return !Files.readString(Path.of("/proc", pid, "stat")).contains(") Z ");
        } catch (NoSuchFileException gone) {
            return false;
        }
    }
}
