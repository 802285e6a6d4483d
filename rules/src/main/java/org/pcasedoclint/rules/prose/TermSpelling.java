package org.pcasedoclint.rules.prose;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.Span;
import org.pcasedoclint.engine.Analysis;
import org.pcasedoclint.engine.Context;
import org.pcasedoclint.engine.Draft;
import org.pcasedoclint.engine.Rule;
import org.pcasedoclint.findings.RuleInfo;
import org.pcasedoclint.findings.Severity;
import org.pcasedoclint.rules.Explained;

/** Reports terms that are run together, spelt in two ways, or replaced by the glossary. */
final class TermSpelling implements Rule {
    private static final RuleInfo INFO = Explained.rule(
            "term-spelling", Severity.NOTE, "A term is run together, spelt in two ways, or not the usual one.");
    private static final Analysis<Phrases> GLOSSARY = new Analysis<>(
            project -> new Phrases("glossary", project.wordLists().glossary()));
    private static final Pattern RUN_TOGETHER = Pattern.compile("([A-Z]|[A-Za-z][a-z]+)([A-Z][a-z]{3,}?)(s?)");

    /** Fewer letters after a hyphen make a verb with its particle, or a key: "set-up", "C-x". */
    private static final int MIN_LAST_PART = 4;

    /** The uses of one spelling in a section. */
    private record Use(Prose prose, int index) {
        Word word() {
            return prose.words().get(index);
        }

        Span span() {
            return prose.span(word());
        }

        /** A proper name has no plural and no "a", and is not introduced as a term. */
        boolean isCommonNoun() {
            return word().text().endsWith("s")
                    || prose.content().isMarked(word().start(), Mark.Kind.TERM)
                    || (Set.of("a", "an", "each", "every").contains(prose.wordBefore(index)) && !isBeforeNoun());
        }

        private boolean isBeforeNoun() {
            return prose.followsDirectly(index + 1)
                    && !Set.of("is", "can", "may", "that", "which", "matches", "has", "or", "and", "in")
                            .contains(prose.words().get(index + 1).text());
        }
    }

    @Override
    public RuleInfo info() {
        return INFO;
    }

    @Override
    public void check(Document document, Context context) {
        for (List<Prose> section : Prose.bySection(context.project(), document)) {
            Map<String, List<Use>> uses = usesBySingular(section);
            Set<String> lispNames = lispNames(section);
            uses.forEach((term, itsUses) -> {
                if (!lispNames.contains(term.replace("-", ""))) {
                    checkCoinage(itsUses, uses.keySet(), context);
                    checkHyphen(term, itsUses, uses, context);
                }
            });
            section.forEach(prose -> checkGlossary(prose, context));
        }
    }

    private static Map<String, List<Use>> usesBySingular(List<Prose> section) {
        Map<String, List<Use>> uses = new LinkedHashMap<>();
        for (Prose prose : section) {
            for (int index = 0; index < prose.words().size(); index++) {
                uses.computeIfAbsent(
                                Word.withoutFinalS(prose.words().get(index).lowerCase()), first -> new ArrayList<>())
                        .add(new Use(prose, index));
            }
        }
        return uses;
    }

    /** A term that is also a Lisp name, or the prefix of one, is spelt as the code spells it. */
    private static Set<String> lispNames(List<Prose> section) {
        return section.stream()
                .map(Prose::content)
                .flatMap(text -> text.marks(Mark.Kind.CODE).stream().map(text::text))
                .map(name -> name.split("-", 2)[0])
                .collect(Collectors.toSet());
    }

    private static void checkCoinage(List<Use> uses, Set<String> terms, Context context) {
        Word first = uses.get(0).word();
        if (first.isLowerCase()) {
            return;
        }
        Matcher parts = RUN_TOGETHER.matcher(first.text());
        if (!parts.matches() || Lexicon.of(context.project()).accepts(first.lowerCase())) {
            return;
        }
        String noun = parts.group(2).toLowerCase(Locale.ROOT);
        if (terms.contains(noun) && uses.stream().anyMatch(Use::isCommonNoun)) {
            context.report(Draft.at(
                    uses.get(0).span(),
                    "\"" + first.text() + "\" runs words together; say in plain words what kind of " + noun
                            + " is meant"));
        }
    }

    private static void checkHyphen(String term, List<Use> hyphenated, Map<String, List<Use>> uses, Context context) {
        int hyphen = term.indexOf('-');
        // After "re" a hyphen tells two words apart, as in "re-sent".
        if (hyphen < 2 || term.length() - hyphen - 1 < MIN_LAST_PART || term.startsWith("re-")) {
            return;
        }
        List<Use> closed = uses.get(term.replace("-", ""));
        if (closed == null) {
            return;
        }
        boolean closedIsRarer = closed.size() < hyphenated.size();
        Use odd = (closedIsRarer ? closed : hyphenated).get(0);
        Use usual = (closedIsRarer ? hyphenated : closed).get(0);
        context.report(Draft.at(
                        odd.span(),
                        "\"" + odd.word().lowerCase() + "\" is also spelt \""
                                + usual.word().lowerCase() + "\" here; keep to one spelling")
                .withRelated(usual.span(), "the other spelling"));
    }

    private static void checkGlossary(Prose prose, Context context) {
        for (Phrases.Occurrence found : context.project().get(GLOSSARY).in(prose)) {
            Span span = prose.span(found.first(), found.last());
            Draft draft = Draft.at(span, "the usual term for \"" + found.phrase() + "\" is \"" + found.remark() + "\"");
            boolean isPlainOnOneLine = span.text().equalsIgnoreCase(found.phrase());
            context.report(
                    isPlainOnOneLine
                            ? draft.withUnsafeFix(
                                    "write the usual term", span, found.first().inSameCase(found.remark()))
                            : draft);
        }
    }
}
