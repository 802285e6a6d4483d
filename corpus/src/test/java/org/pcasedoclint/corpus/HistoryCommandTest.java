package org.pcasedoclint.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcasedoclint.testing.Prerequisites;

class HistoryCommandTest {
    private static final String HEADER = "id\trule\temacs\tfrom\tto\tfixed_from\tfixed_to\n";
    private static final String WRONG = "@example\n(+ 1 2) @result{} 4\n@end example\n";
    private static final String RIGHT = WRONG.replace('4', '3');

    /** What is caught today. Raise it with each new catch. */
    private static final int CAUGHT_IN_EMACS = 53;

    @Test
    void theFaultsThatMaintainersFixedStayCaught() {
        CorpusRun output = CorpusRun.of("history", Prerequisites.shared("history"), "--at-least", CAUGHT_IN_EMACS);
        assertEquals(0, output.status(), output.toString());
    }

    @Test
    void aCaseCountsOnlyIfItIsFlaggedInItsLinesBeforeAndNotAfter(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("cases.tsv"),
                HEADER
                        + "mended\texample-result\t28\t2\t2\t2\t2\n"
                        + "unmended\texample-result\t28\t2\t2\t2\t2\n"
                        + "elsewhere\texample-result\t28\t3\t3\t3\t3\n");
        for (String id : List.of("mended", "unmended", "elsewhere")) {
            Path pair = Files.createDirectory(folder.resolve(id));
            Files.writeString(pair.resolve("before.texi"), WRONG);
            Files.writeString(pair.resolve("after.texi"), id.equals("unmended") ? WRONG : RIGHT);
        }
        CorpusRun output = CorpusRun.of("history", folder, "--at-least", 2);
        assertEquals(
                List.of(
                        "mended example-result caught, gone at the fix",
                        "unmended example-result STILL REPORTED at the fix",
                        "elsewhere example-result MISSED",
                        "1 of 3 caught, and gone where they were fixed"),
                output.lines());
        assertEquals(1, output.status());
    }

    @Test
    void aBadTableIsNamedWithItsLine(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("cases.tsv"), HEADER + "absent\ttypo\t28\t1\t1\t1\t1\n");
        CorpusRun output = CorpusRun.of("history", folder);
        assertEquals(2, output.status());
        assertTrue(output.errors().contains("cases.tsv:2: "), output.toString());
    }
}
