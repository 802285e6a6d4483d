package org.pcasedoclint.rules.prose;

import java.util.List;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.engine.Context;
import org.pcasedoclint.engine.Draft;
import org.pcasedoclint.engine.Rule;
import org.pcasedoclint.findings.RuleInfo;
import org.pcasedoclint.findings.Severity;
import org.pcasedoclint.rules.Explained;

/** Reports slips of the pen. */
final class Typo implements Rule {
    private static final RuleInfo INFO = Explained.rule(
            "typo", Severity.WARNING, "A word is doubled, missing or misspelt, or a parenthesis is left open.");

    @Override
    public RuleInfo info() {
        return INFO;
    }

    @Override
    public void check(Document document, Context context) {
        boolean marksCode = document.format() != Format.TEXT && document.format() != Format.MAIL;
        for (List<Prose> section : Prose.bySection(context.project(), document)) {
            for (Prose prose : section) {
                for (int index = 0; index < prose.words().size(); index++) {
                    if (marksCode || WordSlips.isNeverCode(prose.words().get(index))) {
                        WordSlips.doubled(prose, index).ifPresent(context::report);
                    }
                    WordSlips.missingOf(prose, index).ifPresent(context::report);
                }
            }
            // A quotation or a hunk may end before the parenthesis does.
            if (document.format() != Format.MAIL) {
                Parentheses.leftOpen(section)
                        .forEach(open -> context.report(Draft.at(open, "this parenthesis is never closed")));
            }
        }
        Misspellings.report(document, context);
    }
}
