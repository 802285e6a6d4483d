package org.pcasedoclint.rules.prose;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pcasedoclint.engine.Analysis;
import org.pcasedoclint.engine.Project;

/** The words that a writer on Lisp may use: English, jargon, the project's own, and what is built from those. */
final class Lexicon {
    private static final Analysis<Lexicon> ANALYSIS = new Analysis<>(Lexicon::new);
    private static final List<String> PREFIXES = List.of(
            "un", "re", "de", "sub", "non", "pre", "mis", "post", "auto", "multi", "super", "meta", "over", "uni");
    private static final List<String> SUFFIXES = List.of(
            "s", "es", "ed", "ing", "er", "ers", "or", "ors", "able", "ly", "ness", "ish", "less", "wise", "ize",
            "ized", "ify", "ified");
    private static final int MIN_PART = 3;

    private final Set<String> accepted = new HashSet<>(WordList.words("jargon"));
    private final English english;
    private final Map<String, Boolean> known = new ConcurrentHashMap<>();

    private Lexicon(Project project) {
        this.english = English.of(project);
        project.wordLists().words().forEach(word -> accepted.add(word.toLowerCase(Locale.ROOT)));
    }

    static Lexicon of(Project project) {
        return project.get(ANALYSIS);
    }

    /** Whether the jargon or the project lists the word, or its singular. */
    boolean accepts(String lowerCase) {
        return accepted.contains(lowerCase)
                || (lowerCase.endsWith("s") && accepted.contains(lowerCase.substring(0, lowerCase.length() - 1)));
    }

    boolean knows(String lowerCase) {
        return known.computeIfAbsent(lowerCase, word -> accepts(word) || english.knows(word));
    }

    /** Whether it is a known word behind a prefix. */
    boolean isPrefixed(String word) {
        return PREFIXES.stream()
                .filter(word::startsWith)
                .map(prefix -> word.substring(prefix.length()))
                .anyMatch(rest -> rest.length() >= MIN_PART
                        && (knows(rest) || stems(rest).findAny().isPresent()));
    }

    /** The known words that a suffix was put on to make this one, without any final e that it took off. */
    Stream<String> stems(String word) {
        return SUFFIXES.stream()
                .filter(word::endsWith)
                .map(suffix -> word.substring(0, word.length() - suffix.length()))
                .filter(stem -> stem.length() >= MIN_PART && (knows(stem) || knows(stem + "e")));
    }

    /** Whether it is two words run together, as programmers do: "keymap". */
    boolean isCompound(String word) {
        for (int split = MIN_PART; split <= word.length() - MIN_PART; split++) {
            if (isPart(word.substring(0, split)) && isPart(word.substring(split))) {
                return true;
            }
        }
        return false;
    }

    private boolean isPart(String part) {
        return accepts(part) || english.isCommon(part);
    }
}
