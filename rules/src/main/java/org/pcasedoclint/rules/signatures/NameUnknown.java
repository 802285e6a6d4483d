package org.pcasedoclint.rules.signatures;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.model.Definition;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.documents.model.Paragraph;
import org.pcasedoclint.documents.model.Signature;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;
import org.pcasedoclint.engine.Context;
import org.pcasedoclint.engine.Draft;
import org.pcasedoclint.engine.Rule;
import org.pcasedoclint.engine.sources.KnownNames;
import org.pcasedoclint.engine.sources.Sources;
import org.pcasedoclint.findings.RuleInfo;
import org.pcasedoclint.findings.Severity;
import org.pcasedoclint.rules.Explained;

/** Reports a documented or quoted function that does not exist, where one with nearly that name does. */
final class NameUnknown implements Rule {
    private static final RuleInfo INFO = Explained.rule(
            "name-unknown", Severity.WARNING, "A documented or quoted function does not exist, and a near name does.");

    /** A name of one word is one edit from too many others. */
    private static final Pattern COMPOUND_NAME = Pattern.compile("[a-z][a-z0-9]*+-[a-z0-9/-]*[a-z0-9]\\*?");

    /** Shorter names are one edit from a real one by chance. */
    private static final int MIN_LENGTH = 8;

    /** With its hyphen. */
    private static final int SHORT_PREFIX = 4;

    @Override
    public RuleInfo info() {
        return INFO;
    }

    @Override
    public void check(Document document, Context context) {
        if (Sources.of(context.project()).isEmpty()) {
            return;
        }
        Set<String> documented = new HashSet<>();
        context.wholeDocument()
                .find(Definition.class)
                .forEach(definition -> definition.signatures().forEach(signature -> documented.add(signature.name())));
        for (Definition definition : document.find(Definition.class)) {
            definition.signatures().stream()
                    .filter(signature -> signature.origin() == Signature.Origin.DEFINITION_LINE)
                    .filter(signature -> Comparison.isCallable(signature)
                            && mayBeMisspelt(signature.name())
                            && isUnknown(signature.name(), context))
                    .forEach(signature -> offerNearName(signature.name(), signature.nameSpan(), context));
        }
        for (Paragraph paragraph : document.find(Paragraph.class)) {
            MarkedText text = paragraph.content();
            for (Mark code : text.marks(Mark.Kind.CODE)) {
                String name = text.text(code);
                if (mayBeMisspelt(name)
                        && !documented.contains(name)
                        && isUnknown(name, context)
                        && !isTemplate(text, code)) {
                    offerNearName(name, text.span(code.start(), code.end()), context);
                }
            }
        }
    }

    private static boolean mayBeMisspelt(String name) {
        return name.length() >= MIN_LENGTH && COMPOUND_NAME.matcher(name).matches();
    }

    /** Such as the name of a hook with a metavariable for its mode. */
    private static boolean isTemplate(MarkedText text, Mark code) {
        return text.marks().stream()
                .anyMatch(mark -> mark.kind() == Mark.Kind.METAVARIABLE && code.covers(mark.start()));
    }

    /** The prefixes of libraries are short and differ little, as "w3" and "w3m" do. */
    private static boolean isOfAnotherLibrary(String name, String near) {
        String prefix = name.substring(0, name.indexOf('-') + 1);
        return !near.startsWith(prefix.length() <= SHORT_PREFIX ? prefix : prefix.substring(0, 1));
    }

    private static boolean isUsedInCode(String name, String near, Context context) {
        Document document = context.wholeDocument();
        return (document.format() == Format.DOCSTRINGS
                        && Sources.usesSymbol(document.source().text(), name))
                || Sources.of(context.project()).usesSymbolBeside(name, near);
    }

    private static boolean isUnknown(String name, Context context) {
        return !KnownNames.of(context.project()).exists(name);
    }

    private static void offerNearName(String name, Span span, Context context) {
        KnownNames.of(context.project())
                .nearestFunction(name, 1)
                .filter(near -> !isOfAnotherLibrary(name, near)
                        && !name.equals(near + "*")
                        && !isUsedInCode(name, near, context))
                .ifPresent(near ->
                        context.report(Draft.at(span, "the sources define no " + name + "; did you mean " + near + "?")
                                .withUnsafeFix("write " + near, span, near)));
    }
}
