package org.pcasedoclint.rules.signatures;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.pcasedoclint.rules.RuleHarness;

class NameUnknownTest {
    private final RuleHarness harness = RuleHarness.of("name-unknown");

    @TestFactory
    Stream<DynamicTest> samples() throws IOException {
        return harness.verifyAll();
    }
}
