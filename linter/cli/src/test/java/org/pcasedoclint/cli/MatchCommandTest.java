package org.pcasedoclint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        -3 | -3 | 0 | Matches in Emacs 28.
        3 | 3.0 | 1 | No match in Emacs 28.
        (pred (< _ 3)) | 1 | 1 | Signals (void-variable _) in Emacs 28.
        1.5 | 1.5 | 2 | Invalid pattern in Emacs 28.
        """)
    void tellsTheVerdictInItsFirstLineAndItsStatus(String pattern, String value, int status, String headline) {
        CommandRun run = CommandRun.of("match", pattern, value, "--emacs-version", 28);
        assertEquals(status, run.status());
        assertEquals(headline, run.out().lines().findFirst().orElseThrow());
    }

    @Test
    void saysWhatCannotBeRead() {
        CommandRun run = CommandRun.of("match", "`(a", "1");
        assertEquals(ExitStatus.BAD_INPUT, run.status());
        assertTrue(run.err().startsWith("pcase-doclint: the pattern cannot be read: "), run.err());
    }

    @Test
    void showsControlCharactersAsText() {
        assertFalse(CommandRun.of("match", "text", "\"\\e[2J\"").out().contains("\033"));
    }
}
