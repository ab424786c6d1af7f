package org.twobend.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.twobend.InputGraph;

/** {@code fuzz --command} as a process of its own. */
@Timeout(600)
class ProgramFromAShellTest {
    @TempDir
    Path folder;

    @Test
    void aPlantedFaultInAPythonProgramIsFoundShrunkAndReplayed() throws Exception {
        Desk desk = new Desk(folder);
        try (InputStream program = getClass().getResourceAsStream("/outer.py")) {
            Files.copy(program, folder.resolve("my program.py"));
        }
        String fuzz =
                "twobend fuzz --family outer-1-planar --max-bends 0 --threads 1 --out-dir=\"-it's here\" --command ";
        desk.type(fuzz + "'python3 -S \"my program.py\" {graph} {drawing}' --runs 20")
                .exits(0);

        Run campaign = desk.type(fuzz + "'python3 -S \"my program.py\" {graph} {drawing} faulty'")
                .exits(1);
        Path graph = folder.resolve(campaign.after("  graph:   ").replaceFirst(", with .*", ""));
        assertTrue(InputGraph.read(graph).edges().size() <= 8, campaign.out());
        assertTrue(
                Files.readString(folder.resolve(campaign.after("  drawing: "))).contains("vertices"));
        campaign.prints(".svg, of the drawing with the checker's marks");
        assertTrue(Files.readString(Path.of(graph.toString().replace(".gml", ".svg")))
                .contains("rejected"));

        String replay = "twobend " + campaign.after("  twobend ");
        desk.type(replay).exits(1).prints(campaign.after("FAILED in run ").replaceFirst(".*?\\): ", ""));
        desk.type(replay.replace(" faulty", "")).exits(0).prints("certified");
        assertArrayEquals(new String[0], desk.temporary.toFile().list());
    }

    @Test
    void twobendItselfPasses() throws Exception {
        new Desk(folder)
                .type("twobend fuzz --command 'twobend draw {graph} --slopes={slopes} -o {drawing}'"
                        + " --runs 2 --max-vertices 6 --time-limit 500")
                .exits(0)
                .prints("2 certified");
    }

    /** SIGTERM takes the way of Ctrl-C, which a process in the background may be set to ignore. */
    @Test
    void anInterruptLeavesNoProcessAndNoFile() throws Exception {
        assumeTrue(Files.isDirectory(Path.of("/proc")));
        Desk desk = new Desk(folder);
        Files.writeString(
                folder.resolve("hang.sh"), "(sleep 900 & echo $! >orphan); echo $$ >draft; mv draft pid; sleep 900");
        Process fuzzer =
                desk.start("exec twobend fuzz --command 'sh hang.sh {graph} {drawing}' --threads 1 --time-limit 900");
        while (fuzzer.isAlive() && !Files.exists(folder.resolve("pid"))) {
            Thread.sleep(20);
        }
        fuzzer.destroy();

        assertEquals("", desk.finish(fuzzer).prints("0 certified, 0 failed").err());
        assertFalse(Desk.runs(Files.readString(folder.resolve("pid")).strip()));
        assertFalse(Desk.runs(Files.readString(folder.resolve("orphan")).strip()));
        assertArrayEquals(new String[0], desk.temporary.toFile().list());
    }
}
