package org.pcasedoclint.rules.metavariables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.CodeBlock;
import org.pcasedoclint.documents.model.Definition;
import org.pcasedoclint.documents.model.Paragraph;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;

/**
 * One use of a metavariable.
 *
 * @param name in normal form
 * @param template the piece of code in a paragraph that it is a part of
 */
record Mention(String name, MarkedText text, Mark mark, Setting setting, Optional<Mark> template) {
    /** The longest gap between two members of a list is a dot, with two spaces after it by habit. */
    private static final int MAX_GAP = 4;

    /** Where a metavariable stands. */
    enum Setting {
        PROSE,
        /** In a template inside a paragraph. */
        INLINE_TEMPLATE,
        /** In the head of a table's entry, or in a heading. */
        HEAD,
        BLOCK
    }

    /** The mentions that these blocks hold themselves, apart from those in signatures. */
    static List<Mention> in(Stream<Block> blocks) {
        List<Mention> mentions = new ArrayList<>();
        blocks.filter(block -> !(block instanceof Definition))
                .forEach(block -> block.texts().forEach(text -> collect(block, text, mentions)));
        return mentions;
    }

    static List<Mention> within(List<? extends Block> blocks) {
        return in(blocks.stream().flatMap(Block::withDescendants));
    }

    String written() {
        return text.text(mark);
    }

    /** The name without its markup. */
    Span span() {
        return text.span(mark.start(), mark.end());
    }

    boolean isInProse() {
        return setting == Setting.PROSE;
    }

    /** Whether only its capitals mark it, so that it may as well be an acronym or an emphasis. */
    boolean isBare() {
        return mark.markup().equals(Mark.CAPITALS);
    }

    private static void collect(Block block, MarkedText text, List<Mention> mentions) {
        Optional<Mark> code = Optional.empty();
        for (Mark mark : text.marks()) {
            code = code.filter(outer -> outer.covers(mark.start()));
            if (mark.kind() == Mark.Kind.METAVARIABLE && mark.end() > mark.start()) {
                Optional<Mark> template =
                        code.filter(outer -> outer.start() < mark.start() || outer.end() > mark.end());
                boolean isListItem = mark.start() == 0
                        && mark.end() == text.text().stripTrailing().length();
                Setting setting = setting(block, template.isPresent() || isListItem || standsInList(text, mark));
                mentions.add(new Mention(Names.normal(text.text(mark)), text, mark, setting, template));
            } else if (code.isEmpty() && (mark.kind() == Mark.Kind.CODE || mark.kind() == Mark.Kind.LITERAL)) {
                code = Optional.of(mark);
            }
        }
    }

    /** Authors also write templates with no markup for code, as in "a pair (X . Y)". */
    private static boolean standsInList(MarkedText text, Mark mark) {
        String words = text.text();
        int start = mark.start();
        while (start > 0 && mark.start() - start < MAX_GAP && isGap(words, start - 1)) {
            start--;
        }
        int end = mark.end();
        while (end < words.length() && end - mark.end() < MAX_GAP && isGap(words, end)) {
            end++;
        }
        return (start > 0 && start < mark.start() && text.isMarked(start - 1, Mark.Kind.METAVARIABLE))
                || (end > mark.end() && text.isMarked(end, Mark.Kind.METAVARIABLE))
                || (words.startsWith(")", mark.end())
                        && (words.startsWith("\"", start - 1) || words.startsWith(" . ", start)));
    }

    private static boolean isGap(String words, int offset) {
        return Character.isWhitespace(words.charAt(offset)) || words.startsWith(" . ", offset - 1);
    }

    private static Setting setting(Block block, boolean inTemplate) {
        if (block instanceof Paragraph) {
            return inTemplate ? Setting.INLINE_TEMPLATE : Setting.PROSE;
        }
        return block instanceof CodeBlock ? Setting.BLOCK : Setting.HEAD;
    }
}
