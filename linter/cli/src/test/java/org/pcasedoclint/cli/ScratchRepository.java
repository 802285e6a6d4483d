package org.pcasedoclint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pcasedoclint.testing.Prerequisites;

/** A real git repository for one test, which the user's own git configuration does not reach. */
record ScratchRepository(Path top) {
    /** A chapter with one old fault, whose last claim rests on the definition at its top. */
    static final String CHAPTER = """
            @node pcase Sums
            @section Sums

            @example
            (defun total (form)
              (pcase form
                (`(sum ,a ,b) (+ a b))))
            @end example

            An old slip:

            @example
            (pcase 1 (1 'one)) @result{} two
            @end example

            A sum:

            @example
            (total '(sum 2 3)) @result{} 5
            @end example
            """;

    /** The chapter with all its lines moved, and the definition changed so that the last claim is false. */
    static final String BROKEN_CHAPTER = "@c A new first line.\n" + CHAPTER.replace("(+ a b)", "(* a b)");

    static ScratchRepository create(Path folder) throws IOException {
        ScratchRepository repository = new ScratchRepository(folder.toRealPath());
        repository.git("init", "--initial-branch=main");
        repository.git("config", "user.name", "Test");
        repository.git("config", "user.email", "test@example.org");
        return repository;
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(top.resolve(name).getParent());
        return Files.writeString(top.resolve(name), text);
    }

    void commitAll() {
        git("add", "--all");
        git("commit", "--message=Change");
    }

    String git(String... arguments) {
        CommandRun run = tryGit(arguments);
        assertEquals(0, run.status(), run.out());
        return run.out();
    }

    /** Both of git's streams are in {@code out}. */
    CommandRun tryGit(String... arguments) {
        List<String> command = Stream.concat(
                        Stream.of(Prerequisites.program("git").toString()), Stream.of(arguments))
                .toList();
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(top.toFile()).redirectErrorStream(true);
        builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new CommandRun(process.onExit().join().exitValue(), output, "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    CommandRun check(Object... flags) {
        return CommandRun.of(
                Stream.concat(Stream.of("check", top), Stream.of(flags)).toArray());
    }

    /** Each finding as "path:line rule", with the path from the top. */
    List<String> findings(Object... flags) {
        return check(flags)
                .out()
                .lines()
                .filter(line -> line.startsWith(top.toString()) && line.endsWith("]"))
                .map(line -> line.substring(top.toString().length() + 1).replaceFirst("(:\\d+):.*\\[(.*)]$", "$1 $2"))
                .toList();
    }
}
