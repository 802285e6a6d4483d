package org.pcasedoclint.engine.examples;

import java.util.List;
import org.pcasedoclint.engine.Project;
import org.pcasedoclint.engine.scope.ScopedDocument;
import org.pcasedoclint.findings.ClaimResult;

/** The examples of a document, run once for all rules. */
public final class ExampleRuns {
    private ExampleRuns() {}

    /** The outcome of each claim that is in scope, in document order. */
    public static List<ClaimResult> claimResults(Project project, ScopedDocument document) {
        return List.of();
    }
}
