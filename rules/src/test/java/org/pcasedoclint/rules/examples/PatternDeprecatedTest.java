package org.pcasedoclint.rules.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.pcasedoclint.rules.RuleHarness;

class PatternDeprecatedTest {
    private final RuleHarness harness = RuleHarness.of("pattern-deprecated");

    @TestFactory
    Stream<DynamicTest> samples() throws IOException {
        return harness.verifyAll();
    }

    @Test
    void pointsAtThePatternAndNotAtAnotherT() {
        assertEquals(
                List.of(15, 4),
                harness.verify("last-clause.texi").stream()
                        .map(finding -> finding.location().column())
                        .toList());
    }
}
