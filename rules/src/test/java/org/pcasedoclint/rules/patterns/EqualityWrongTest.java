package org.pcasedoclint.rules.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.pcasedoclint.rules.RuleHarness;

class EqualityWrongTest {
    private final RuleHarness harness = RuleHarness.of("equality-wrong");

    @TestFactory
    Stream<DynamicTest> samples() throws IOException {
        return harness.verifyAll();
    }

    @Test
    void theFixNamesTheRightTest() {
        assertEquals(
                "eql",
                harness.verify("prose.md").get(0).fixes().get(0).edits().get(0).replacement());
    }
}
