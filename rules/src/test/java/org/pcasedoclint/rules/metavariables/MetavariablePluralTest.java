package org.pcasedoclint.rules.metavariables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.pcasedoclint.rules.RuleHarness;

class MetavariablePluralTest {
    private final RuleHarness harness = RuleHarness.of("metavariable-plural");

    @TestFactory
    Stream<DynamicTest> samples() throws IOException {
        return harness.verifyAll();
    }

    @Test
    void addsDotsInTheMarkupOfTheFile() {
        assertEquals(
                "@dots{}",
                harness.verify("clauses.texi")
                        .get(0)
                        .fixes()
                        .get(0)
                        .edits()
                        .get(0)
                        .replacement());
        assertEquals(
                "...",
                harness.verify("docstrings.el")
                        .get(0)
                        .fixes()
                        .get(0)
                        .edits()
                        .get(0)
                        .replacement());
    }
}
