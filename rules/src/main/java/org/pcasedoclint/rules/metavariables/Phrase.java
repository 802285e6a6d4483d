package org.pcasedoclint.rules.metavariables;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;

/**
 * Words that may stand before or after a mark. A space in them matches any white space, and letter case does not count.
 */
final class Phrase {
    /** No phrase is longer, and looking further would make the search quadratic. */
    private static final int REACH = 60;

    private static final int SENTENCE_REACH = 240;

    private final Pattern pattern;
    /** How far from the mark the words may lie; negative before it. */
    private final int reach;

    private Phrase(String regexp, int reach) {
        this.pattern = Pattern.compile(regexp.replace(" ?", "\\s*").replace(" ", "\\s+"), Pattern.CASE_INSENSITIVE);
        this.reach = reach;
    }

    static Phrase before(String words) {
        return new Phrase("(?:(?<![\\w-])|(?=\\W))(?:" + words + ")\\s*+\\z", -REACH);
    }

    static Phrase inSentenceBefore(String words) {
        return new Phrase("\\b(?:" + words + ")\\b(?!(?s:.*?)[.?!]\\s)", -SENTENCE_REACH);
    }

    static Phrase after(String words) {
        return new Phrase("\\s*(?:" + words + ")(?![\\w-])", REACH);
    }

    boolean isBeside(Mention use) {
        return isBeside(use.text(), use.mark());
    }

    boolean isBeside(MarkedText text, Mark mark) {
        return match(text, mark).isPresent();
    }

    /** What the first group of the words matched. */
    Optional<String> group(Mention use) {
        return match(use.text(), use.mark()).map(found -> found.group(1));
    }

    private Optional<Matcher> match(MarkedText text, Mark mark) {
        // The search for the end of a sentence must stop at the mark; all others may look at the next character.
        Matcher matcher = pattern.matcher(text.text()).useTransparentBounds(reach != -SENTENCE_REACH);
        boolean found = reach < 0
                ? matcher.region(Math.max(0, mark.start() + reach), mark.start())
                        .find()
                : matcher.region(mark.end(), Math.min(text.text().length(), mark.end() + reach))
                        .lookingAt();
        return found ? Optional.of(matcher) : Optional.empty();
    }
}
