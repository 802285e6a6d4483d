package org.pcasedoclint.rules.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.pcasedoclint.findings.Edit;
import org.pcasedoclint.rules.RuleHarness;

class TemplateBackquoteTest {
    private final RuleHarness harness = RuleHarness.of("template-backquote");

    @TestFactory
    Stream<DynamicTest> samples() throws IOException {
        return harness.verifyAll();
    }

    @Test
    void theFixAddsEachMissingBackquoteBeforeTheMarkup() {
        List<Edit> edits = harness.verify("mixed.texi").get(0).fixes().get(0).edits();
        assertEquals(
                List.of("7:7 `", "9:7 `"),
                edits.stream()
                        .map(edit -> edit.line() + ":" + edit.column() + " " + edit.replacement())
                        .toList());
    }
}
