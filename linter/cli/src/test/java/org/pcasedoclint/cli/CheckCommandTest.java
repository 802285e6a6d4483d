package org.pcasedoclint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pcasedoclint.cli.ScratchRepository.CHAPTER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcasedoclint.testing.Prerequisites;

class CheckCommandTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeChapter() throws IOException {
        file = Files.writeString(folder.resolve("a.texi"), CHAPTER);
    }

    @Test
    void theSamplesAreAsRightOrWrongAsTheirFoldersSay() {
        Path samples = Prerequisites.projectRoot().resolve("corpus/samples");
        assertEquals("", CommandRun.of("check", samples.resolve("right")).out());
        String wrong = CommandRun.of("check", samples.resolve("wrong")).out();
        Stream.of(
                        "example-result",
                        "atom-vs-constant",
                        "template-backquote",
                        "metavariable-plural",
                        "optional-argument")
                .forEach(rule -> assertTrue(wrong.contains("[" + rule + "]"), rule));
    }

    @Test
    void theStatusFollowsFailOnAndAnUnreadableInputOutranksIt() {
        assertEquals(1, CommandRun.of("check", file).status());
        assertEquals(0, CommandRun.of("check", file, "--fail-on", "never").status());
        CommandRun run = CommandRun.of("check", folder.resolve("absent.texi"), file);
        assertEquals(2, run.status());
        assertTrue(
                run.out().contains("[example-result]") && run.err().contains("absent.texi: error: cannot be read"),
                run.err());
    }

    @Test
    void theConfigurationSetsSeveritiesAndExcludesNamedFiles() throws IOException {
        Path config = Files.writeString(folder.resolve(".pcase-doclint.toml"), "[severity]\nexample-result = 'note'\n");
        CommandRun lowered = CommandRun.of("check", file);
        assertEquals(0, lowered.status());
        assertTrue(lowered.out().contains(":13:1: note: "), lowered.out());
        Files.writeString(config, "exclude = ['*.texi']\n");
        assertEquals("", CommandRun.of("check", file).out());
    }

    @Test
    void standardInputStandsForTheNamedFile() throws IOException {
        Files.writeString(file, "The saved text is clean.\n");
        assertTrue(CommandRun.withInput(CHAPTER, "check", "-", "--stdin-filename", file)
                .out()
                .startsWith(file + ":13:1: error: "));
        assertTrue(CommandRun.withInput(CHAPTER, "check", "-").out().startsWith("-:13:1: error: "));
    }

    @Test
    void theReportGoesToTheOutputFile() throws IOException {
        Path report = folder.resolve("report.json");
        assertEquals(
                "",
                CommandRun.of("check", file, "--format", "json", "-o", report).out());
        assertEquals(CommandRun.of("check", file, "--format", "json").out(), Files.readString(report));
    }

    @Test
    void aReportNeverOverwritesAnInputAndIsNotCheckedLater() throws IOException {
        assertEquals(2, CommandRun.of("check", file, "-o", file).status());
        assertEquals(CHAPTER, Files.readString(file));
        CommandRun before = CommandRun.of("check", folder);
        CommandRun.of("check", folder, "--format", "html", "-o", folder.resolve("report.html"));
        assertEquals(before, CommandRun.of("check", folder));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --emacs-version 19           | not an Emacs version from 24 to 30
            --select exmaple-result      | did you mean 'example-result'?
            --sope all                   | did you mean '--scope'?
            --format pdf                 | Invalid value for option '--format'
            --source nowhere             | nowhere: the sources are not there
            --config nowhere.toml        | nowhere.toml: the configuration cannot be read
            -o nowhere/report.txt        | nowhere/report.txt: cannot be written
            --staged --diff HEAD         | only one of
            @arguments                   | @arguments: error: cannot be read
            """)
    void wrongUsageNamesItsCause(String flags, String cause) {
        CommandRun run = CommandRun.of(Stream.concat(Stream.of("check", file), Stream.of(flags.split(" ", -1)))
                .toArray());
        assertEquals(2, run.status());
        assertTrue(run.err().contains(cause), run.err());
        assertFalse(run.err().contains("\tat "), run.err());
    }
}
