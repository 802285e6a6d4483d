package org.pcasedoclint.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.text.Span;
import org.pcasedoclint.engine.directives.Suppressions;
import org.pcasedoclint.engine.scope.ScopedDocument;
import org.pcasedoclint.findings.Problem;

/** One rule at work on one document. */
final class RuleRun implements Context {
    /** No one reads more, and a hostile file could give a rule work without end. */
    static final int MAX_FINDINGS = 1_000;

    private final Rule rule;
    private final Project project;
    private final ScopedDocument document;
    private final Suppressions suppressions;
    private final List<Draft> drafts = new ArrayList<>();
    private final Set<List<Object>> seen = new HashSet<>();
    private boolean stopped;

    private static final class TooManyFindings extends RuntimeException {}

    RuleRun(Rule rule, Project project, ScopedDocument document, Suppressions suppressions) {
        this.rule = rule;
        this.project = project;
        this.document = document;
        this.suppressions = suppressions;
    }

    /** Empty unless the rule itself fails. */
    Optional<Problem> run() {
        return InternalFault.contain(
                document.source().path(), "applying " + rule.info().id(), () -> {
                    try {
                        rule.check(document.inScope(), this);
                    } catch (TooManyFindings tooMany) {
                        stopped = true;
                    }
                });
    }

    Rule rule() {
        return rule;
    }

    List<Draft> drafts() {
        return drafts;
    }

    boolean wasStopped() {
        return stopped;
    }

    @Override
    public Project project() {
        return project;
    }

    @Override
    public Document wholeDocument() {
        return document.whole();
    }

    @Override
    public Suppressions suppressions() {
        return suppressions;
    }

    @Override
    public void report(Draft draft) {
        Span span = draft.span();
        if (!span.source().equals(document.source())) {
            throw new IllegalArgumentException("the finding lies in another file, " + span.source());
        }
        // A comment stands before the text that it speaks of, and so may lie outside the scope itself.
        boolean inScope = rule.runsLast() || document.covers(span);
        if (inScope
                && !suppressions.silence(rule.info().id(), span)
                && seen.add(List.of(span.start(), draft.message()))) {
            if (drafts.size() == MAX_FINDINGS) {
                throw new TooManyFindings();
            }
            drafts.add(draft);
        }
    }
}
