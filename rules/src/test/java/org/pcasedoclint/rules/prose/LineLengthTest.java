package org.pcasedoclint.rules.prose;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.pcasedoclint.rules.RuleHarness;

class LineLengthTest {
    @TestFactory
    Stream<DynamicTest> samples() throws IOException {
        return RuleHarness.of("line-length").verifyAll();
    }
}
