package org.pcasedoclint.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pcasedoclint.engine.Linter;
import org.pcasedoclint.engine.Options;
import org.pcasedoclint.engine.config.Settings;
import org.pcasedoclint.engine.scope.Scope;
import org.pcasedoclint.findings.CheckResult;
import org.pcasedoclint.testing.Prerequisites;

class AllRulesTest {
    /** With their markers left in, the samples hold damaged code that no single rule's test meets. */
    @Test
    void runOnEverySampleAsItStandsWithTheSameFindingsEachTime() {
        CheckResult first = checkSamples();
        assertEquals(List.of(), first.problems());
        assertFalse(first.findings().isEmpty());
        assertEquals(first.findings(), checkSamples().findings());
    }

    private static CheckResult checkSamples() {
        Path samples = Prerequisites.projectRoot().resolve("corpus/labelled");
        Settings settings = Settings.builder().scope(Scope.ALL).build();
        return new Linter(Rules.all()).check(Options.of(List.of(samples), settings));
    }
}
