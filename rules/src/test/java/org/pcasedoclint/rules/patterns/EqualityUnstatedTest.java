package org.pcasedoclint.rules.patterns;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.pcasedoclint.rules.RuleHarness;

class EqualityUnstatedTest {
    private final RuleHarness harness = RuleHarness.of("equality-unstated");

    @TestFactory
    Stream<DynamicTest> samples() throws IOException {
        return harness.verifyAll();
    }
}
