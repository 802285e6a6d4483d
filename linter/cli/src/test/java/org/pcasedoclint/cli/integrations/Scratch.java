package org.pcasedoclint.cli.integrations;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pcasedoclint.testing.Prerequisites;

/** A folder in which to run programs as a user would, apart from the user's own git settings. */
record Scratch(Path folder) {
    /** The {@code output} is standard output and standard error together. */
    record Run(int status, String output) {}

    Scratch subfolder(String name) throws IOException {
        return new Scratch(Files.createDirectories(folder.resolve(name)));
    }

    /** Stands in for the launcher, so that a test runs the classes just compiled. */
    void writeLauncher() throws IOException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path launcher = Files.writeString(
                folder.resolve("pcase-doclint"),
                "#!/bin/sh\nexec '" + java + "' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '" + classPath
                        + "' org.pcasedoclint.cli.Main \"$@\"\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    /** Runs commands that must succeed, and returns what they print. */
    String shell(String commands) throws IOException, InterruptedException {
        Run run = shell(commands, Map.of());
        assertEquals(0, run.status(), run.output());
        return run.output().strip();
    }

    Run shell(String commands, Map<String, String> variables) throws IOException, InterruptedException {
        return run(List.of(Prerequisites.program("bash").toString(), "-e", "-c", commands), variables);
    }

    Run run(List<String> command, Map<String, String> variables) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("GIT") || name.startsWith("CI_"));
        environment.putAll(Map.of(
                "GIT_CONFIG_GLOBAL", "/dev/null",
                "GIT_CONFIG_NOSYSTEM", "1",
                "GIT_AUTHOR_NAME", "test",
                "GIT_AUTHOR_EMAIL", "test@example.org",
                "GIT_COMMITTER_NAME", "test",
                "GIT_COMMITTER_EMAIL", "test@example.org",
                "LC_ALL", "C.UTF-8",
                "TMPDIR", Files.createTempDirectory(folder.getParent(), "tmp").toString()));
        environment.putAll(variables);
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), output);
    }
}
