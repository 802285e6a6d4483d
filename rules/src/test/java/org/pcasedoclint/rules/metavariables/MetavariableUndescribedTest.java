package org.pcasedoclint.rules.metavariables;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.pcasedoclint.rules.RuleHarness;

class MetavariableUndescribedTest {
    private final RuleHarness harness = RuleHarness.of("metavariable-undescribed");

    @TestFactory
    Stream<DynamicTest> samples() throws IOException {
        return harness.verifyAll();
    }
}
