package org.pcasedoclint.rules.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.Paragraph;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;

/**
 * One sentence of prose.
 *
 * @param words the text at the same offsets, in lower case, with {@code §} for each character of code and {@code ¤} for
 *     each of a metavariable, so that a search for English finds no Lisp
 */
public record Sentence(MarkedText content, String words) {
    private static final Pattern END =
            Pattern.compile("[.!?](?<!\\..|\\be\\.g.|\\bi\\.e.|\\bcf.|\\bvs.)[)\"”’]{0,3}+(?:\\s++|$)");
    private static final Pattern NEGATION = Pattern.compile(
            "\\b(?:not|no|never|neither|nor|cannot|except|unlike|unless|rather|instead|without)\\b|n['’]t\\b");

    public static List<Sentence> split(MarkedText paragraph) {
        String words = mask(paragraph);
        List<Sentence> sentences = new ArrayList<>();
        // Each slice sees only the marks near it, or a paragraph of many sentences would take quadratic time.
        Deque<Mark> ahead = new ArrayDeque<>(paragraph.marks());
        List<Mark> near = new ArrayList<>();
        int start = 0;
        for (Matcher end = END.matcher(words).useTransparentBounds(true); start < words.length(); ) {
            int next = nextEnd(end, words, start);
            String own = words.substring(start, next).stripTrailing();
            while (!ahead.isEmpty() && ahead.getFirst().start() < next) {
                near.add(ahead.removeFirst());
            }
            if (!own.isEmpty()) {
                sentences.add(
                        new Sentence(new MarkedText(paragraph.mapped(), near).slice(start, start + own.length()), own));
            }
            near.removeIf(mark -> mark.end() <= next);
            start = next;
        }
        return sentences;
    }

    public static List<Sentence> split(List<MarkedText> paragraphs) {
        return paragraphs.stream()
                .flatMap(paragraph -> split(paragraph).stream())
                .toList();
    }

    /** The sentences of all paragraphs among these blocks and inside them. */
    public static List<Sentence> in(List<? extends Block> blocks) {
        return split(Block.find(blocks, Paragraph.class).stream()
                .map(Paragraph::content)
                .toList());
    }

    public Span span() {
        return content.span();
    }

    /** Whether its {@link #words} hold a phrase. */
    public boolean says(Pattern phrase) {
        return phrase.matcher(words).find();
    }

    public boolean isNegated() {
        return says(NEGATION);
    }

    /** The text of each piece of code. */
    public List<String> code() {
        return content.marks(Mark.Kind.CODE).stream().map(content::text).toList();
    }

    /** Trying the regexp only at a stop is many times quicker than letting it search. */
    private static int nextEnd(Matcher end, String words, int from) {
        for (int offset = from; offset < words.length(); offset++) {
            char character = words.charAt(offset);
            if ((character == '.' || character == '!' || character == '?')
                    && end.region(offset, words.length()).lookingAt()) {
                return end.end();
            }
        }
        return words.length();
    }

    private static String mask(MarkedText paragraph) {
        char[] characters = paragraph.text().toCharArray();
        for (int index = 0; index < characters.length; index++) {
            characters[index] = Character.toLowerCase(characters[index]);
        }
        paragraph.marks(Mark.Kind.METAVARIABLE).forEach(mark -> Arrays.fill(characters, mark.start(), mark.end(), '¤'));
        paragraph.marks(Mark.Kind.CODE).forEach(mark -> Arrays.fill(characters, mark.start(), mark.end(), '§'));
        return new String(characters);
    }
}
