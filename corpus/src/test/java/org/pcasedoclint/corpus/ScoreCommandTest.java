package org.pcasedoclint.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcasedoclint.testing.Prerequisites;

class ScoreCommandTest {
    @Test
    void everyRuleHasFiringSamplesAndNearMissesAndAFullScore() {
        CorpusRun output = CorpusRun.of("score", Prerequisites.projectRoot().resolve("corpus/labelled"));
        assertEquals(0, output.status(), output.toString());
    }

    @Test
    void falseAlarmsMissesAndMissingSamplesLowerTheScore(@TempDir Path labelled) throws IOException {
        Path samples = Files.createDirectory(labelled.resolve("pattern-undocumented"));
        Files.writeString(samples.resolve("mislabelled.el"), """
                ;; expect pattern-undocumented
                (pcase-defmacro one () 1)
                (pcase-defmacro two () 2)
                (pcase-defmacro three () 3)
                ;; expect pattern-undocumented
                (pcase-defmacro four () "Matches 4." 4)
                ;; expect pattern-undocumented
                (pcase-defmacro five () 5)
                """);
        CorpusRun output = CorpusRun.of("score", labelled);
        assertEquals(1, output.status());
        for (String start : new String[] {
            "pattern-undocumented 1 0 4 0.50 0.67",
            "pattern-undocumented: missed: mislabelled.el, line 4",
            "pattern-undocumented: false alarm: mislabelled.el, line 2",
            "pattern-undocumented: no sample is a near miss",
            "like-claim: no sample fires"
        }) {
            assertTrue(
                    output.lines().stream().anyMatch(line -> line.startsWith(start)), start + " is not in\n" + output);
        }
    }

    @Test
    void aMissingFolderIsWrongUsage(@TempDir Path empty) {
        CorpusRun output = CorpusRun.of("score", empty.resolve("absent"));
        assertEquals(2, output.status());
        assertTrue(output.errors().contains("no such folder"), output.toString());
    }
}
