package org.pcasedoclint.rules.prose;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.pcasedoclint.documents.text.Brackets;
import org.pcasedoclint.documents.text.Span;

/** Finds the parentheses of English that are never closed. */
final class Parentheses {
    private Parentheses() {}

    /** An aside may run on past an example or a list, so the paragraphs of a section are read together. */
    static List<Span> leftOpen(List<Prose> section) {
        Deque<Opening> open = new ArrayDeque<>();
        for (Prose prose : section) {
            String text = prose.masked();
            for (int offset = 0; offset < text.length(); offset++) {
                if (text.charAt(offset) == '(') {
                    open.addLast(new Opening(prose, offset));
                } else if (text.charAt(offset) == ')') {
                    open.pollLast();
                }
            }
        }
        return open.stream()
                .filter(Opening::startsAside)
                .map(opening -> opening.prose().content().span(opening.offset(), opening.offset() + 1))
                .toList();
    }

    private record Opening(Prose prose, int offset) {
        /** It follows a space in a sentence, and is no Lisp, smiley or quoted character. */
        boolean startsAside() {
            String text = prose.masked();
            boolean followsSpace = offset == 0 || Character.isWhitespace(text.charAt(offset - 1));
            boolean leadsText = offset + 1 < text.length()
                    && (Character.isLetter(text.charAt(offset + 1)) || text.charAt(offset + 1) == Prose.MASK);
            String written = prose.content().text().substring(offset);
            return followsSpace
                    && !showsParenthesis(written)
                    && leadsText
                    && endsSentence(text.stripTrailing())
                    && !isBalanced(written);
        }

        /** One that is shown as a character may have swallowed the real one. */
        private static boolean showsParenthesis(String written) {
            return written.contains("\"(") || written.contains("\\(") || written.contains("((");
        }

        private static boolean endsSentence(String text) {
            return text.endsWith(".") || text.endsWith(":") || text.endsWith(".)");
        }

        /** The closing one may have been taken for a part of the code or address before it. */
        private static boolean isBalanced(String written) {
            return Brackets.openParentheses(written) <= 0;
        }
    }
}
