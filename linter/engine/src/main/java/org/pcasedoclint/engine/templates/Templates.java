package org.pcasedoclint.engine.templates;

import java.util.List;
import org.pcasedoclint.engine.Project;
import org.pcasedoclint.engine.scope.ScopedDocument;
import org.pcasedoclint.findings.PatternCoverage;

/** The templates of a project. */
public final class Templates {
    private Templates() {}

    /** How many templates are in scope in a document. */
    public static int count(Project project, ScopedDocument document) {
        return 0;
    }

    /** Each pattern against manual, docstring and implementation; empty when no document lists patterns. */
    public static List<PatternCoverage> coverage(Project project) {
        return List.of();
    }
}
