package org.pcasedoclint.rules.metavariables;

import java.util.List;
import java.util.Optional;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Signature;
import org.pcasedoclint.documents.text.Span;
import org.pcasedoclint.engine.Context;
import org.pcasedoclint.engine.Draft;
import org.pcasedoclint.engine.Rule;
import org.pcasedoclint.findings.RuleInfo;
import org.pcasedoclint.findings.Severity;
import org.pcasedoclint.rules.Explained;

/** Reports a plural name in a slot that shows one thing and holds no list. */
final class MetavariablePlural implements Rule {
    private static final RuleInfo INFO = Explained.rule(
            "metavariable-plural", Severity.WARNING, "A plural name fills a slot that shows or takes one thing.");

    @Override
    public RuleInfo info() {
        return INFO;
    }

    @Override
    public void check(Document document, Context context) {
        for (Passage passage : Passage.in(context.project(), document)) {
            passage.loose().forEach(use -> checkTemplate(use, passage.loose(), passage, context));
            for (Subject subject : passage.subjects()) {
                subject.mentions().forEach(use -> checkTemplate(use, subject.mentions(), passage, context));
                if (subject.takesArguments()) {
                    subject.arguments().forEach(argument -> checkArgument(argument, subject, context));
                }
            }
        }
    }

    private static void checkTemplate(Mention use, List<Mention> others, Passage passage, Context context) {
        if (use.isInProse() || Names.singular(use.name()).isEmpty()) {
            return;
        }
        TemplateSlot.of(use).filter(slot -> !slot.isRepeated()).ifPresent(slot -> {
            Plurality plurality = passage.aboutPcase() ? slot.inPattern(context.project()) : Plurality.UNKNOWN;
            if (plurality == Plurality.UNKNOWN) {
                plurality = Plurality.told(use.name(), others, slot.isLast());
            }
            if (plurality == Plurality.SEVERAL) {
                context.report(several(use));
            } else if (plurality == Plurality.ONE) {
                context.report(one(use.span(), use.name()));
            }
        });
    }

    /** In a signature, the singular beside it or the prose must show that the slot takes one thing. */
    private static void checkArgument(Argument argument, Subject subject, Context context) {
        Optional<String> singular = Names.singular(argument.name());
        if (singular.isEmpty() || argument.slot().repeated()) {
            return;
        }
        boolean startsSeries = subject.signature().origin() != Signature.Origin.LAMBDA_LIST
                && subject.signature().kind() == Signature.Kind.MACRO
                && subject.argument(singular.get())
                        .filter(later -> later.slot().start() > argument.slot().start())
                        .isPresent()
                && subject.arguments()
                        .get(subject.arguments().size() - 1)
                        .slot()
                        .repeated();
        if (startsSeries || Plurality.told(argument.name(), subject.mentions(), false) == Plurality.ONE) {
            context.report(one(argument.span(), argument.name()));
        }
    }

    private static Draft several(Mention use) {
        Span name = use.mark().written();
        String dots = use.mark().markup().equals("var") && name.text().startsWith("@") ? "@dots{}" : "...";
        return Draft.at(
                        use.span(),
                        Names.shout(use.name())
                                + " stands for several forms, but the template shows one; add dots after it")
                .withSafeFix("Add dots", name.source().span(name.end(), name.end()), dots);
    }

    private static Draft one(Span span, String name) {
        return Draft.at(
                span,
                Names.shout(name) + " is a plural, but its slot takes one thing; write "
                        + Names.shout(Names.singular(name).orElseThrow()));
    }
}
