package org.pcasedoclint.rules.metavariables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcasedoclint.documents.model.Entry;
import org.pcasedoclint.documents.text.Span;
import org.pcasedoclint.engine.Draft;
import org.pcasedoclint.rules.metavariables.Mention.Setting;

/** Finds the metavariables of a passage's templates that its text never explains. */
final class UndescribedParts {
    private static final Phrase GIVES_FORM = Phrase.before("(?:the|this) form:?");

    /**
     * An entry this long says some word on anything, and reading tables nested in it at each level would be quadratic.
     */
    private static final int MAX_ENTRY_LENGTH = 5000;

    private final Passage passage;

    UndescribedParts(Passage passage) {
        this.passage = passage;
    }

    Stream<Draft> find() {
        NameSet outsideHeads = explainedBesides(Setting.HEAD);
        Stream<Draft> ofEntries =
                passage.section().find(Entry.class).stream().flatMap(entry -> inEntry(entry, outsideHeads));
        return Stream.concat(inSentences(), ofEntries);
    }

    /** Templates that are given as the form of something, with parts that occur nowhere else. */
    private Stream<Draft> inSentences() {
        NameSet explained = explainedBesides(Setting.INLINE_TEMPLATE);
        return passage
                .mentions()
                .filter(use -> !explained.has(use.name()) && Descriptions.areNeededFor(use.name()))
                .filter(use -> use.template()
                        .filter(code -> GIVES_FORM.isBeside(use.text(), code))
                        .isPresent())
                .collect(Collectors.groupingBy(Mention::template, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(parts -> lacking(parts, "the text"));
    }

    /** The parts of a lambda expression go without saying. */
    private static Stream<Draft> inEntry(Entry entry, NameSet explained) {
        List<Mention> parts = new Mentions(Stream.of(entry))
                .stream()
                        .filter(use -> !explained.has(use.name()) && Descriptions.areNeededFor(use.name()))
                        .filter(use -> use.template()
                                .filter(code -> !use.text().text(code).startsWith("(lambda"))
                                .isPresent())
                        .toList();
        if (parts.isEmpty()
                || entry.body().isEmpty()
                || entry.span().end() - entry.span().start() > MAX_ENTRY_LENGTH
                || Descriptions.mayLieElsewhere(entry.body())) {
            return Stream.empty();
        }
        PlainWords words = new PlainWords(entry.body());
        List<Mention> unspoken =
                parts.stream().filter(use -> !words.speakOf(use.name())).toList();
        return unspoken.isEmpty() ? Stream.empty() : Stream.of(lacking(unspoken, "the entry"));
    }

    private NameSet explainedBesides(Setting setting) {
        return new NameSet(Stream.concat(
                passage.mentions().filter(use -> use.setting() != setting).map(Mention::name),
                passage.subjects().stream().flatMap(subject -> subject.argumentNames().stream())));
    }

    private static Draft lacking(List<Mention> parts, String where) {
        Span span = parts.get(0).span().through(parts.get(parts.size() - 1).span());
        return Descriptions.lacking(span, parts.stream().map(Mention::name), where);
    }
}
