package org.pcasedoclint.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.pcasedoclint.engine.Rule;
import org.pcasedoclint.findings.Finding;
import org.pcasedoclint.findings.RuleInfo;
import org.pcasedoclint.testing.LabelledSample;

/**
 * Runs the examples of each explanation with {@code --scope all}. A fence names its language, and may add
 * {@code emacs=N} and {@code file=NAME}; a name below {@code source/} makes it a source to compare with.
 */
class ExplanationsTest {
    private static final Pattern FENCE = Pattern.compile("(?ms)^(`{3,})(\\w+)([^\\n]*)\\n(.*?)^\\1$");
    private static final Map<String, String> FILE_NAMES =
            Map.of("texinfo", "manual.texi", "elisp", "library.el", "markdown", "README.md");

    @TestFactory
    Stream<DynamicTest> theWrongExampleFiresAndTheRightOneDoesNot(@TempDir Path folder) {
        return Rules.all().stream()
                .map(Rule::info)
                .map(rule -> DynamicTest.dynamicTest(rule.id(), () -> {
                    String[] parts = rule.explanation().split("(?m)^### (?:Wrong|Right)$", -1);
                    assertEquals(3, parts.length, "an explanation has the headings Wrong and Right");
                    assertFalse(parts[0].isBlank(), "an explanation starts with what and why");
                    assertFalse(
                            run(rule, parts[1], folder.resolve(rule.id() + "-wrong"))
                                    .isEmpty(),
                            "the wrong example gives no finding");
                    assertEquals(List.of(), run(rule, parts[2], folder.resolve(rule.id() + "-right")));
                }));
    }

    private static List<Finding> run(RuleInfo rule, String markdown, Path folder) throws IOException {
        List<MatchResult> fences = FENCE.matcher(markdown).results().toList();
        assertFalse(fences.isEmpty(), "an example is a fenced block");
        for (MatchResult fence : fences) {
            Path file = folder.resolve("written")
                    .resolve(attribute(fence.group(3), "file").orElse(FILE_NAMES.get(fence.group(2))));
            Files.createDirectories(file.getParent());
            String version = attribute(fence.group(3), "emacs")
                    .map(major -> ", emacs " + major)
                    .orElse("");
            Files.writeString(file, "# check with scope all" + version + "\n" + fence.group(4));
        }
        return RuleHarness.of(rule.id())
                .check(LabelledSample.unpack(folder.resolve("written"), folder.resolve("checked")));
    }

    private static Optional<String> attribute(String info, String name) {
        return Pattern.compile(name + "=(\\S+)")
                .matcher(info)
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }
}
