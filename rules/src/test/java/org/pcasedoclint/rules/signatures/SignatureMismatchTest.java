package org.pcasedoclint.rules.signatures;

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

class SignatureMismatchTest {
    private final RuleHarness harness = RuleHarness.of("signature-mismatch");

    @TestFactory
    Stream<DynamicTest> samples() throws IOException {
        return harness.verifyAll();
    }

    @Test
    void aFailingCallIsAnErrorAndAWrongKindAWarning() {
        List<Finding> findings = harness.verify("counts-and-kinds");
        assertEquals(
                List.of(Severity.ERROR, Severity.ERROR, Severity.ERROR, Severity.WARNING, Severity.WARNING),
                findings.stream().map(Finding::severity).toList());
        assertEquals(
                "(shelf-swap one)", findings.get(1).evidence().orElseThrow().form());
    }
}
