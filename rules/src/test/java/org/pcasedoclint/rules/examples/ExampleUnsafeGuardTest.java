package org.pcasedoclint.rules.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.pcasedoclint.findings.Finding;
import org.pcasedoclint.findings.Severity;
import org.pcasedoclint.rules.RuleHarness;

class ExampleUnsafeGuardTest {
    private final RuleHarness harness = RuleHarness.of("example-unsafe-guard");

    @TestFactory
    Stream<DynamicTest> samples() throws IOException {
        return harness.verifyAll();
    }

    @Test
    void givesOnlyANoteInsideASentence() {
        assertEquals(
                List.of(Severity.WARNING, Severity.NOTE),
                harness.verify("offered.texi").stream().map(Finding::severity).toList());
    }
}
