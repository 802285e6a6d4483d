package org.pcasedoclint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcasedoclint.testing.Prerequisites;

/** What makeinfo makes of a chapter has the faults of that chapter, each at its own line. */
class MakeinfoRoundTripTest {
    private static final Pattern FINDING =
            Pattern.compile("(?m)^\\S.*?:(\\d+):\\d+: (?:error|warning): (.* \\[[a-z-]+\\])$");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "control.info, --no-split, ''",
        "control.info, --no-split, @documentencoding UTF-8",
        "control.html, --html --no-split, @documentencoding UTF-8",
        "control.txt, --plaintext, ''"
    })
    void givesTheFindingsOfTheTexinfo(String name, String options, String header)
            throws IOException, InterruptedException {
        String chapter = Files.readString(Prerequisites.shared("manuals/28.2/doc/lispref/control.texi"));
        String falsified =
                chapter.replace("(grok/pcase \"key:0\")   @result{} \"0\"", "(grok/pcase \"key:0\")   @result{} \"7\"");
        Path texinfo = Files.writeString(folder.resolve("control.texi"), header + "\n" + falsified);
        Path converted = makeinfo(texinfo, options, folder.resolve(name));

        List<MatchResult> found = findings(converted);
        assertEquals(messages(findings(texinfo)), messages(found));
        assertTrue(lineOf(found, "example-result", converted).matches(".*grok/pcase.*key:0.*7.*"));
        assertTrue(lineOf(found, "equality-wrong", converted).matches(".*\\beq\\b.*"));
    }

    private Path makeinfo(Path texinfo, String options, Path output) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(Prerequisites.program("makeinfo").toString(), "--force", "--no-validate"));
        command.addAll(List.of(options.split(" ", -1)));
        command.addAll(List.of("--output", output.toString(), texinfo.toString()));
        new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start()
                .waitFor();
        return output;
    }

    private static List<MatchResult> findings(Path file) {
        CommandRun run = CommandRun.of(
                "check", file, "--emacs-version", 28, "--select", "example-result,example-error,equality-wrong");
        return FINDING.matcher(run.out()).results().toList();
    }

    private static List<String> messages(List<MatchResult> findings) {
        return findings.stream().map(finding -> finding.group(2)).toList();
    }

    private static String lineOf(List<MatchResult> findings, String rule, Path file) throws IOException {
        MatchResult first = findings.stream()
                .filter(finding -> finding.group(2).endsWith("[" + rule + "]"))
                .findFirst()
                .orElseThrow();
        return Files.readAllLines(file).get(Integer.parseInt(first.group(1)) - 1);
    }
}
