package org.pcasedoclint.rules.prose;

import org.pcasedoclint.documents.model.CodeBlock;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.engine.Context;
import org.pcasedoclint.engine.Rule;
import org.pcasedoclint.findings.RuleInfo;
import org.pcasedoclint.findings.Severity;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.rules.Explained;

/** Reports markup that shows the reader something other than what was meant. */
final class Markup implements Rule {
    private static final RuleInfo INFO = Explained.rule(
            "markup", Severity.NOTE, "Markup is missing or misused, so that readers see the wrong thing.");

    /** Help shows quotes as curved ones from this version on. */
    private static final EmacsVersion CURVES_QUOTES = EmacsVersion.V25;

    @Override
    public RuleInfo info() {
        return INFO;
    }

    @Override
    public void check(Document document, Context context) {
        if (document.format() == Format.TEXINFO) {
            for (Prose prose : Prose.in(context.project(), document)) {
                TexinfoMarkup.checkReferences(prose, context);
                TexinfoMarkup.checkConstants(prose, context);
            }
            document.find(CodeBlock.class).forEach(example -> TexinfoMarkup.checkGlyphs(example.content(), context));
        } else if (document.format() == Format.DOCSTRINGS && context.version().atLeast(CURVES_QUOTES)) {
            DocstringQuotes.check(document, context);
        }
    }
}
