package org.pcasedoclint.rules.metavariables;

import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.engine.Context;
import org.pcasedoclint.engine.Rule;
import org.pcasedoclint.findings.RuleInfo;
import org.pcasedoclint.findings.Severity;
import org.pcasedoclint.rules.Explained;

/** Reports an argument, or a metavariable of a template, that the text never explains. */
final class MetavariableUndescribed implements Rule {
    private static final RuleInfo INFO = Explained.rule(
            "metavariable-undescribed",
            Severity.WARNING,
            "An argument or a template's metavariable is never explained.");

    @Override
    public RuleInfo info() {
        return INFO;
    }

    @Override
    public void check(Document document, Context context) {
        if (document.isExcerpt()) {
            return;
        }
        for (Passage passage : Passage.in(context.project(), document)) {
            new UndescribedArguments(passage, context).find().forEach(context::report);
            if (passage.aboutPcase()) {
                new UndescribedParts(passage).find().forEach(context::report);
            }
        }
    }
}
