package org.pcasedoclint.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pcasedoclint.cli.ScratchRepository.BROKEN_CHAPTER;
import static org.pcasedoclint.cli.ScratchRepository.CHAPTER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcasedoclint.testing.LabelledSample;
import org.pcasedoclint.testing.Prerequisites;

class FixesTest {
    private static final String MENDED = CHAPTER.replace("@result{} two", "@result{} one");

    private ScratchRepository repository;
    private Path file;

    @BeforeEach
    void makeRepository(@TempDir Path folder) throws IOException {
        repository = ScratchRepository.create(folder);
        file = repository.write("doc/a b.texi", CHAPTER);
    }

    @Test
    void aClaimedResultIsRewrittenOnlyOnRequest() throws IOException {
        assertEquals(1, repository.check("--fix").status());
        assertEquals(CHAPTER, Files.readString(file));
        assertEquals(0, repository.check("--fix", "--unsafe-fixes").status());
        assertEquals(MENDED, Files.readString(file));
    }

    @Test
    void keepsEncodingAndLineEnds() throws IOException {
        Files.writeString(file, ("@c café\n" + CHAPTER).replace("\n", "\r\n"), ISO_8859_1);
        repository.check("--fix", "--unsafe-fixes");
        assertEquals(("@c café\n" + MENDED).replace("\n", "\r\n"), Files.readString(file, ISO_8859_1));
    }

    @Test
    void theShownPatchAppliesAndNothingIsWritten(@TempDir Path elsewhere) throws IOException {
        Path patch = Files.writeString(
                elsewhere.resolve("fixes.patch"),
                repository.check("--show-fixes", "--unsafe-fixes").out());
        assertEquals(CHAPTER, Files.readString(file));
        repository.git("apply", patch.toString());
        assertEquals(MENDED, Files.readString(file));
    }

    @Test
    void aChangeGetsOnlyItsOwnFixes() throws IOException {
        repository.commitAll();
        Files.writeString(file, BROKEN_CHAPTER);
        repository.check("--diff", "HEAD", "--fix", "--unsafe-fixes");
        assertEquals(BROKEN_CHAPTER.replace("@result{} 5", "@result{} 6"), Files.readString(file));
    }

    @Test
    void aFixedWorkTreeDoesNotPassTheIndex() throws IOException {
        repository.git("add", "--all");
        CommandRun run = repository.check("--staged", "--unsafe-fixes");
        assertEquals(MENDED, Files.readString(file));
        assertEquals(1, run.status());
        assertTrue(run.err().contains("'git add' stages them"), run.err());
    }

    @Test
    void aFixThatTheEncodingCannotHoldDoesNotStopTheOthers() throws IOException {
        String greek = "@c café\n@example\n(pcase 1 (_ (string 955))) @result{} \"l\"\n@end example\n";
        Files.writeString(file, CHAPTER + greek, ISO_8859_1);
        assertTrue(repository.check("--unsafe-fixes").err().contains("a b.texi:23: error: cannot be fixed"));
        assertEquals(MENDED + greek, Files.readString(file, ISO_8859_1));
    }

    @Test
    void unstagedWorkIsNotOverwritten() throws IOException {
        repository.git("add", "--all");
        Files.writeString(file, "Unstaged work.\n");
        CommandRun run = repository.check("--staged", "--fix", "--unsafe-fixes");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("cannot be fixed: the file on disk differs"), run.err());
        assertEquals("Unstaged work.\n", Files.readString(file));
    }

    @Test
    void onEveryLabelledSampleASecondFixChangesNothing() throws IOException {
        LabelledSample.unpack(
                Prerequisites.projectRoot().resolve("corpus/labelled"),
                repository.top().resolve("samples"));
        repository.commitAll();
        repository.check("--scope", "all", "--fix", "--unsafe-fixes");
        assertTrue(repository.git("status", "--short").contains("samples/"));
        assertEquals(
                "",
                repository
                        .check("--scope", "all", "--show-fixes", "--unsafe-fixes")
                        .out());
    }
}
