package org.pcasedoclint.rules.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.pcasedoclint.rules.RuleHarness;

class TemplateCoverageTest {
    private final RuleHarness harness = RuleHarness.of("template-coverage");

    @TestFactory
    Stream<DynamicTest> samples() throws IOException {
        return harness.verifyAll();
    }

    @Test
    void leavesACircularPatternAlone() {
        String text =
                "@node On pcase\n@table @code\n@item (and @var{one} @var{two})\nMatches.\n@end table\n@example\n(pcase 1 (#1=(and #1#) 2))\n@end example\n";
        assertEquals(List.of(), harness.findingsIn("circular.texi", text));
    }
}
