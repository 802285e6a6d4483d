package org.pcasedoclint.rules.prose;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.engine.Context;
import org.pcasedoclint.engine.Draft;
import org.pcasedoclint.engine.NearNames;

/** Finds the words of one document that are in no dictionary and are near a word that is. */
final class Misspellings {
    /** A shorter unknown word is an abbreviation as often as a slip, and is near many words. */
    private static final int MIN_LENGTH = 5;

    private static final int MAX_LENGTH = 30;
    private static final int MIN_LENGTH_FOR_TWO_EDITS = 8;

    /** A word that the file holds more often than this is meant. */
    private static final int MAX_USES = 2;

    /** With more unknown words than this in each ten, a paragraph is code or in another language. */
    private static final int MAX_UNKNOWN_IN_TEN = 2;

    /** Past this many doubtful words, the document is no English that we could help with. */
    private static final int MAX_DOUBTS = 500;

    private final Context context;
    private final Lexicon lexicon;
    private final English english;
    private final Map<String, Integer> uses = new HashMap<>();
    private int doubts;

    private Misspellings(Context context) {
        this.context = context;
        this.lexicon = Lexicon.of(context.project());
        this.english = English.of(context.project());
        for (Prose prose : Prose.in(context.project(), context.wholeDocument())) {
            prose.words().forEach(word -> uses.merge(word.lowerCase(), 1, Integer::sum));
        }
    }

    static void report(Document document, Context context) {
        Misspellings misspellings = new Misspellings(context);
        Prose.in(context.project(), document).forEach(misspellings::check);
    }

    private void check(Prose prose) {
        List<Word> unknown = prose.words().stream()
                .filter(word -> isSpeltAsEnglish(prose, word) && isUnknown(word.lowerCase()))
                .toList();
        if (unknown.size() > 2
                && 10 * unknown.size() > MAX_UNKNOWN_IN_TEN * prose.words().size()) {
            return;
        }
        for (Word word : unknown) {
            if (++doubts <= MAX_DOUBTS && !prose.isQuoted(word) && !isUsedElsewhere(word)) {
                meant(word.lowerCase(), word.isLowerCase())
                        .map(word::inSameCase)
                        .ifPresent(right -> context.report(Draft.at(
                                        prose.span(word),
                                        "\"" + word.text() + "\" is in no dictionary; did you mean \"" + right + "\"?")
                                .withUnsafeFix("write \"" + right + "\"", prose.span(word), right)));
            }
        }
    }

    /** Plain letters, with a capital only where a sentence starts. */
    private static boolean isSpeltAsEnglish(Prose prose, Word word) {
        String text = word.text();
        if (text.length() < MIN_LENGTH || text.length() > MAX_LENGTH) {
            return false;
        }
        for (int index = word.isLowerCase() || prose.characterBefore(word.start()) != '.' ? 0 : 1;
                index < text.length();
                index++) {
            if (text.charAt(index) < 'a' || text.charAt(index) > 'z') {
                return false;
            }
        }
        return true;
    }

    private boolean isUnknown(String word) {
        return usesOf(word) <= MAX_USES && !lexicon.knows(word);
    }

    /** Whether the file has it outside its prose too, as in code, or has its singular. */
    private boolean isUsedElsewhere(Word word) {
        String stem =
                word.text().endsWith("s") ? word.text().substring(0, word.text().length() - 1) : word.text();
        String sought = lexicon.knows(stem) ? word.text() : stem;
        String text = context.wholeDocument().source().text();
        int count = 0;
        for (int at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + 1)) {
            int end = at + sought.length() + (text.startsWith("s", at + sought.length()) ? 1 : 0);
            boolean isWhole = (at == 0 || !Character.isLetter(text.charAt(at - 1)))
                    && (end == text.length() || !Character.isLetter(text.charAt(end)));
            count += isWhole ? 1 : 0;
        }
        return count > usesOf(word.lowerCase());
    }

    /** A capital may start a name, so then only a word of the document itself is offered. */
    private Optional<String> meant(String word, boolean isLowerCase) {
        Comparator<String> likeliestLast = Comparator.comparingInt(this::usesOf)
                .thenComparingInt(english::rank)
                .thenComparing(Comparator.reverseOrder());
        return oneEditFrom(word).stream()
                .filter(near -> isFrequentHere(near)
                        || (usesOf(near) > 0 ? lexicon.knows(near) : isLowerCase && english.isCommon(near)))
                .max(likeliestLast)
                .or(() -> twoEditsFrom(word).max(likeliestLast))
                .filter(near -> !isCoined(word, near));
    }

    private Stream<String> twoEditsFrom(String word) {
        if (word.length() < MIN_LENGTH_FOR_TWO_EDITS || lexicon.isCompound(word)) {
            return Stream.empty();
        }
        return uses.keySet().stream()
                .filter(near ->
                        near.charAt(0) == word.charAt(0) && isFrequentHere(near) && NearNames.isWithin(word, near, 2));
    }

    /** "Occured" is a slip for the regular form of its stem, but "matcher" is no slip for "matches". */
    private boolean isCoined(String word, String near) {
        boolean hasSameEnding = near.endsWith(word.substring(word.length() - 2));
        if (lexicon.stems(word)
                .anyMatch(stem -> !hasSameEnding || !near.startsWith(stem.substring(0, stem.length() - 1)))) {
            return usesOf(near) == 0 || !hasSameEnding || NearNames.distance(word, near) > 1;
        }
        boolean isHyphenation = near.replace("-", "").equals(word);
        return isHyphenation
                || ((lexicon.isPrefixed(word) || lexicon.isCompound(word))
                        && !differsInDoubling(word, near)
                        && !isFrequentHere(near));
    }

    private static boolean differsInDoubling(String word, String near) {
        return word.replaceAll("(.)\\1", "$1").equals(near.replaceAll("(.)\\1", "$1"));
    }

    /** People seldom miss the first letter, and a word that differs there is most often another word. */
    private static Set<String> oneEditFrom(String word) {
        Set<String> edits = new HashSet<>();
        for (int index = 1; index <= word.length(); index++) {
            String head = word.substring(0, index);
            String tail = word.substring(Math.min(index + 1, word.length()));
            edits.add(head + tail);
            for (char letter = 'a'; letter <= 'z'; letter++) {
                edits.add(head + letter + tail);
                edits.add(head + letter + word.substring(index));
            }
            if (index < word.length()) {
                edits.add(word.substring(0, index - 1) + word.charAt(index) + word.charAt(index - 1) + tail);
            }
        }
        edits.remove(word);
        return edits;
    }

    private boolean isFrequentHere(String word) {
        return usesOf(word) > MAX_USES;
    }

    private int usesOf(String word) {
        return uses.getOrDefault(word, 0);
    }
}
