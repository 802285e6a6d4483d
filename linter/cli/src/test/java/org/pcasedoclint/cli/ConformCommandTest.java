package org.pcasedoclint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcasedoclint.testing.Prerequisites;

class ConformCommandTest {
    @Test
    void reportsOnStandardOutputAndShowsProgress() {
        CommandRun run = CommandRun.of("conform", "--emacs", Prerequisites.emacs(28), "--count", 300, "--seed", 5);
        assertEquals(ExitStatus.OK, run.status(), run.out());
        assertTrue(run.out().contains("against the matcher for 28: 300 forms, seed 5"), run.out());
        assertTrue(run.err().contains("300 of 300"), run.err());
    }

    @Test
    void failsOnADisagreement() {
        CommandRun run = CommandRun.of(
                "conform", "--emacs", Prerequisites.emacs(28), "--count", 100, "--flip", "FLOAT_TEMPLATE");
        assertEquals(ExitStatus.FINDINGS, run.status(), run.out());
        assertTrue(run.out().contains("  matcher: error: error"), run.out());
    }

    @Test
    void saysThatTheEmacsIsMissing(@TempDir Path folder) {
        CommandRun run = CommandRun.of("conform", "--emacs", folder.resolve("absent"));
        assertEquals(ExitStatus.BAD_INPUT, run.status());
        assertTrue(run.err().contains("cannot be started"), run.err());
    }
}
