package org.pcasedoclint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pcasedoclint.cli.ScratchRepository.BROKEN_CHAPTER;
import static org.pcasedoclint.cli.ScratchRepository.CHAPTER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
    /** Users keep such files, so this one must go on accepting its finding. */
    private static final String FORMAT_1 = """
            {
              "formatVersion": 1,
              "findings": [
                {
                  "path": "doc/a.texi",
                  "rule": "example-result",
                  "fingerprint": "6206bd326f307dcebe8e",
                  "scope": "pcase",
                  "message": "a message may change"
                }
              ]
            }
            """;

    private ScratchRepository repository;
    private Path baseline;

    @BeforeEach
    void makeRepository(@TempDir Path folder) throws IOException {
        repository = ScratchRepository.create(folder);
        repository.write("doc/a.texi", CHAPTER);
        baseline = repository.top().resolve("known.json");
    }

    @Test
    void aStoredBaselineSurvivesMovedLines() throws IOException {
        Files.writeString(baseline, FORMAT_1);
        repository.write("doc/a.texi", BROKEN_CHAPTER);
        assertEquals(List.of("doc/a.texi:20 example-result"), repository.findings("--baseline", baseline));
    }

    @Test
    void writingKeepsOtherFilesAndDropsStaleEntries() throws IOException {
        repository.write("doc/b.texi", CHAPTER);
        repository.check("--write-baseline", baseline);
        Path mended = repository.write("doc/a.texi", CHAPTER.replace("@result{} two", "@result{} one"));
        assertEquals(
                0, CommandRun.of("check", mended, "--write-baseline", baseline).status());
        assertFalse(Files.readString(baseline).contains("doc/a.texi"));
        assertTrue(Files.readString(baseline).contains("doc/b.texi"));
    }

    @Test
    void writingKeepsWhatTheRunDidNotLookFor() throws IOException {
        repository.write("doc/b.texi", "@example\n(+ 1 1) @result{} 3\n@end example\n");
        repository.check("--scope", "all", "--write-baseline", baseline);
        repository.check("--write-baseline", baseline);
        repository.check("--scope", "all", "--select", "example-error", "--write-baseline", baseline);
        assertEquals(List.of(), repository.findings("--scope", "all", "--baseline", baseline));
    }

    @Test
    void outsideGitAnotherFoldersEntriesAreKept(@TempDir Path plain) throws IOException {
        Path stored = plain.resolve("known.json");
        CommandRun.of("check", Files.writeString(plain.resolve("a.texi"), CHAPTER), "--write-baseline", stored);
        CommandRun.of("check", Files.createDirectory(plain.resolve("other")), "--write-baseline", stored);
        assertTrue(Files.readString(stored).contains("a.texi"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"formatVersion": 1, "findings": [        | is damaged
            {"formatVersion": 1, "findings": [{}]}    | a finding has no path
            {"name": "another tool's file"}           | it has no formatVersion
            {"findings": 7, "formatVersion": 2}       | has format version 2
            """)
    void aBadBaselineIsNamedAndLeftAlone(String content, String cause) throws IOException {
        Files.writeString(baseline, content);
        for (String flag : List.of("--baseline", "--write-baseline")) {
            CommandRun run = repository.check(flag, baseline);
            assertEquals(2, run.status());
            assertTrue(run.err().contains("known.json") && run.err().contains(cause), run.err());
        }
        assertEquals(content, Files.readString(baseline));
    }
}
