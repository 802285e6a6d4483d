package org.pcasedoclint.rules.metavariables;

import java.util.List;
import java.util.Set;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.documents.model.Signature;
import org.pcasedoclint.engine.Context;
import org.pcasedoclint.engine.Rule;
import org.pcasedoclint.findings.RuleInfo;
import org.pcasedoclint.findings.Severity;
import org.pcasedoclint.rules.Explained;

/**
 * Reports a metavariable that nothing in scope introduces. Most such names in a manual are harmless, so outside text
 * about pcase there must also be a sign that an argument was meant.
 */
final class MetavariableUnknown implements Rule {
    private static final RuleInfo INFO = Explained.rule(
            "metavariable-unknown", Severity.WARNING, "The prose uses a metavariable that nothing introduces.");

    /** Help shows a pattern's docstring below that of pcase, which introduces these names. */
    private static final Set<String> NAMES_OF_PCASE = Set.of("expval", "exp", "pattern", "code");

    @Override
    public RuleInfo info() {
        return INFO;
    }

    @Override
    public void check(Document document, Context context) {
        if (document.isExcerpt()) {
            return;
        }
        List<Passage> passages = Passage.in(context.project(), document);
        List<Passage> shared = document.format() == Format.DOCSTRINGS
                ? List.of()
                : passages.stream().filter(Passage::aboutPcase).toList();
        NameSet introduced =
                NameSet.of(shared.stream().flatMap(Passage::mentions).filter(MentionContext::introduces));
        NameSet declared = new NameSet(shared.stream().flatMap(Passage::declaredNames));
        for (Passage passage : passages) {
            NameSet loose = passage.loose().names();
            for (Subject subject : passage.subjects()) {
                if (passage.aboutPcase() || (subject.takesArguments() && !subject.isBareCommand())) {
                    check(subject, passage.aboutPcase(), context, loose, passage.aboutPcase() ? introduced : loose);
                }
            }
            if (passage.aboutPcase()) {
                checkLoose(passage, context, introduced, declared);
            }
        }
    }

    private static void checkLoose(Passage passage, Context context, NameSet introduced, NameSet declared) {
        ExampleSymbols examples = new ExampleSymbols(passage.section().blocks());
        List<String> near = passage.declaredNames().distinct().toList();
        for (Strays strays : Strays.among(passage.loose(), introduced, declared)) {
            if (!strays.first().isBare() && !near.isEmpty() && !examples.has(strays.name())) {
                context.report(strays.draft(
                        "is in no signature or template, and no sentence introduces it",
                        MetavariableNames.nearMiss(strays.name(), near)));
            }
        }
    }

    private static void check(Subject subject, boolean aboutPcase, Context context, NameSet loose, NameSet introduced) {
        NameSet declared = new NameSet(subject.declaredNames());
        Suspicion suspicion = new Suspicion(subject, Deferrals.of(context.project(), context.wholeDocument()));
        for (Strays strays : Strays.among(subject.mentions(), declared)) {
            if (isQuoted(strays.first())
                    || (subject.kind() == Signature.Kind.PATTERN && NAMES_OF_PCASE.contains(strays.name()))) {
                continue;
            }

            boolean isKnownNearby = loose.has(strays.name()) || introduced.has(strays.name());
            if (suspicion.isOldName(strays)
                    || (!isKnownNearby
                            && (aboutPcase ? !suspicion.isExplained(strays) : suspicion.suggestsArgument(strays)))) {
                context.report(strays.draft(
                        "is no argument of " + subject.name() + ", and nothing introduces it",
                        suspicion.argumentMeant(strays)));
            }
        }
    }

    /** A name in quotation marks is spoken of, not used. */
    private static boolean isQuoted(Mention use) {
        return use.mark().start() > 0
                && "\"“".indexOf(use.text().text().charAt(use.mark().start() - 1)) >= 0;
    }
}
