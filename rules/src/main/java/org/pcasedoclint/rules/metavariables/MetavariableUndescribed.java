package org.pcasedoclint.rules.metavariables;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Entry;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.Span;
import org.pcasedoclint.engine.Context;
import org.pcasedoclint.engine.Draft;
import org.pcasedoclint.engine.Rule;
import org.pcasedoclint.engine.sources.Likeness;
import org.pcasedoclint.engine.sources.Slot;
import org.pcasedoclint.findings.RuleInfo;
import org.pcasedoclint.findings.Severity;
import org.pcasedoclint.rules.Explained;

/** Reports an argument, or a metavariable of a template, that the text never explains. */
final class MetavariableUndescribed implements Rule {
    private static final RuleInfo INFO = Explained.rule(
            "metavariable-undescribed",
            Severity.WARNING,
            "An argument or a template's metavariable is never explained.");

    private static final Phrase GIVES_FORM = Phrase.before("(?:the|this) form:?");

    /** These names say all that there is to say: the argument is not used, or is a standard part of a definition. */
    private static final Set<String> SELF_EXPLAINING =
            Set.of("ignore", "ignored", "dummy", "unused", "reserved", "doc", "docstring", "declare", "interactive");

    @Override
    public RuleInfo info() {
        return INFO;
    }

    @Override
    public void check(Document document, Context context) {
        for (Passage passage : Passage.in(context.project(), document)) {
            for (Subject subject : passage.subjects()) {
                if (subject.takesArguments()
                        && !subject.definition().body().isEmpty()
                        && !subject.signature().name().contains("--")) {
                    checkArguments(subject, passage, document.format(), context);
                }
            }
            if (passage.aboutPcase()) {
                checkInlineTemplates(passage, context);
                passage.section().find(Entry.class).forEach(entry -> checkEntry(entry, passage, context));
            }
        }
    }

    private static void checkArguments(Subject subject, Passage passage, Format format, Context context) {
        NameSet mentioned = NameSet.of(Stream.concat(subject.mentions().stream(), passage.loose().stream()));
        List<Argument> silent = subject.arguments().stream()
                .filter(argument -> !mentioned.has(argument.name()) && needsWords(argument))
                .toList();
        if (silent.isEmpty()) {
            return;
        }
        Predicate<Argument> lacksDescription = passage.aboutPcase()
                ? lacksInPcase(subject, format, context)
                : lacksElsewhere(subject, passage, context);
        List<Argument> undescribed = silent.stream().filter(lacksDescription).toList();
        if (!undescribed.isEmpty()) {
            Span span = undescribed
                    .get(0)
                    .span()
                    .through(undescribed.get(undescribed.size() - 1).span());
            report(
                    span,
                    undescribed.stream().map(Argument::name),
                    "the text of " + subject.signature().name(),
                    context);
        }
    }

    private static boolean needsWords(Argument argument) {
        String written = argument.slot().name();
        return Character.isLetter(written.charAt(0)) && !SELF_EXPLAINING.contains(argument.name());
    }

    /** A docstring must name its arguments, while a manual may speak of them in plain words. */
    private static Predicate<Argument> lacksInPcase(Subject subject, Format format, Context context) {
        NameSet deferred =
                Deferrals.of(context.project(), context.wholeDocument()).argumentsNamedBy(subject);
        PlainWords words = new PlainWords(subject.definition().body());
        return argument ->
                !deferred.has(argument.name()) && (format == Format.DOCSTRINGS || !words.speakOf(argument.name()));
    }

    /**
     * What a required argument is mostly goes without saying, and so does much in a text that points to another. That
     * leaves an optional argument of which neither the definition nor its neighbours say a word.
     */
    private static Predicate<Argument> lacksElsewhere(Subject subject, Passage passage, Context context) {
        if (subject.mentions().isEmpty()
                || refersElsewhere(subject.definition().body())
                || !Likeness.stated(subject.definition().body()).isEmpty()) {
            return argument -> false;
        }
        PlainWords words = new PlainWords(subject.definition().body());
        NameSet nearby = NameSet.of(passage.mentions());
        return argument -> argument.slot().presence() == Slot.Presence.OPTIONAL
                && !argument.slot().repeated()
                && !nearby.has(argument.name())
                && !words.speakOf(argument.name())
                && !words.speakInGeneral()
                && !Deferrals.of(context.project(), context.wholeDocument())
                        .argumentsNamedBy(subject)
                        .has(argument.name());
    }

    /** A template that is given as the form of something, and whose parts occur nowhere else. */
    private static void checkInlineTemplates(Passage passage, Context context) {
        NameSet explained = new NameSet(Stream.concat(
                passage.mentions()
                        .filter(use -> use.setting() != Mention.Setting.INLINE_TEMPLATE)
                        .map(Mention::name),
                passage.subjects().stream().flatMap(subject -> subject.argumentNames().stream())));
        List<Mention> parts = passage.mentions()
                .filter(use -> use.template()
                        .filter(code -> GIVES_FORM.isBeside(use.text(), code))
                        .isPresent())
                .filter(use -> !explained.has(use.name()) && !SELF_EXPLAINING.contains(use.name()))
                .toList();
        parts.stream().map(use -> use.template().orElseThrow()).distinct().forEach(template -> {
            List<Mention> own = parts.stream()
                    .filter(use -> use.template().orElseThrow().equals(template))
                    .toList();
            report(own, "the text", context);
        });
    }

    private static void checkEntry(Entry entry, Passage passage, Context context) {
        List<Mention> parts = Mention.in(Stream.of(entry)).stream()
                .filter(use -> use.template()
                        .filter(code -> !use.text().text(code).startsWith("(lambda"))
                        .isPresent())
                .toList();
        if (parts.isEmpty() || entry.body().isEmpty() || refersElsewhere(entry.body())) {
            return;
        }
        NameSet explained = NameSet.of(passage.mentions().filter(use -> use.setting() != Mention.Setting.HEAD));
        PlainWords words = new PlainWords(entry.body());
        report(
                parts.stream()
                        .filter(use -> !explained.has(use.name()) && !words.speakOf(use.name()))
                        .toList(),
                "the entry",
                context);
    }

    private static boolean refersElsewhere(List<Block> body) {
        return body.stream()
                .flatMap(Block::withDescendants)
                .flatMap(block -> block.texts().stream())
                .anyMatch(text -> !text.marks(Mark.Kind.REFERENCE).isEmpty());
    }

    private static void report(List<Mention> parts, String where, Context context) {
        if (!parts.isEmpty()) {
            Span span = parts.get(0).span().through(parts.get(parts.size() - 1).span());
            report(span, parts.stream().map(Mention::name), where, context);
        }
    }

    private static void report(Span span, Stream<String> names, String where, Context context) {
        List<String> shouted = names.distinct().map(Names::shout).toList();
        context.report(Draft.at(
                span,
                where + " never explains " + String.join(", ", shouted) + "; say what "
                        + (shouted.size() == 1 ? "it stands" : "they stand") + " for"));
    }
}
