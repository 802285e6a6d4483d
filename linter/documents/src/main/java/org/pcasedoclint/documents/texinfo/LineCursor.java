package org.pcasedoclint.documents.texinfo;

import org.pcasedoclint.documents.reading.Spaces;
import org.pcasedoclint.documents.texinfo.CommandSyntax.Range;
import org.pcasedoclint.documents.text.MappedText;
import org.pcasedoclint.documents.text.Span;

/** Walks a stretch of expanded Texinfo by lines and paragraphs. */
final class LineCursor {
    private static final String FOOTNOTE = "@footnote{";

    private final MappedText input;
    private final String text;
    private final int end;
    private int position;

    LineCursor(MappedText input, Range range) {
        this.input = input;
        this.text = input.text();
        this.position = range.start();
        this.end = range.end();
    }

    int position() {
        return position;
    }

    /** Passes white space, and returns whether any text is left. */
    boolean hasMore() {
        position = Spaces.skip(text, position, end);
        return position < end;
    }

    /** The name of the command at the position, or "". */
    String command() {
        return position < end ? CommandSyntax.commandAt(text, position) : "";
    }

    /** Whether the position is at the {@code @end} of such a block. */
    boolean atEndOf(String block) {
        return command().equals("end") && endedName().equals(block);
    }

    String endedName() {
        return CommandSyntax.endedName(text, position);
    }

    void consumeCommand() {
        position = Math.min(end, CommandSyntax.nameEnd(text, position + 1));
    }

    /** Passes the command and its line, with those that an {@code @} joins to it, and returns its argument. */
    Range consumeLine() {
        consumeCommand();
        int start = position;
        position = lineEnd(position);
        while (position < end && text.charAt(position - 1) == '@' && text.charAt(position - 2) != '@') {
            position = lineEnd(position + 1);
        }
        return new Range(start, position).trim(text);
    }

    /** Passes text up to a blank line or a command that ends a paragraph. */
    Range consumeParagraph() {
        int start = position;
        do {
            passLineWithFootnotes();
        } while (position < end && continuesParagraph(Spaces.skipBlanks(text, position + 1, end)));
        return new Range(start, position).trim(text);
    }

    private boolean continuesParagraph(int first) {
        boolean continues = first < end
                && text.charAt(first) != '\n'
                && (text.charAt(first) != '@'
                        || Commands.structure(CommandSyntax.commandAt(text, first)) == Commands.Structure.NONE);
        position = continues ? first : position;
        return continues;
    }

    /** A footnote may hold paragraphs and blocks of its own. */
    private void passLineWithFootnotes() {
        for (; position < end && text.charAt(position) != '\n'; position++) {
            if (text.charAt(position) == '@' && text.startsWith(FOOTNOTE, position)) {
                int close = CommandSyntax.closingBrace(text, position + FOOTNOTE.length() - 1, end);
                position = close < 0 ? end - 1 : close;
            }
        }
    }

    /** Passes the lines of a block up to its {@code @end}, or else all that is left, and returns them. */
    Range consumeContent(String block) {
        int start = Math.min(end, position + 1);
        int endLine = CommandSyntax.endLine(text, block, start, end);
        int contentEnd = endLine < 0 ? end : endLine;
        position = Spaces.skipBlanks(text, contentEnd, end);
        return new Range(start, Math.max(start, endLine < 0 ? end : endLine - 1));
    }

    /** Passes a cell of a multitable. */
    Range consumeCell() {
        int start = position;
        for (; position < end && !atCellEnd(); position++) {
            position += text.charAt(position) == '@' && position + 1 < end ? 1 : 0;
        }
        return new Range(start, position).trim(text);
    }

    private boolean atCellEnd() {
        return text.charAt(position) == '@'
                && switch (command()) {
                    case "tab", "item", "headitem", "node" -> true;
                    default -> atEndOf("multitable");
                };
    }

    /** The text that has been passed since an offset. */
    Span since(int start) {
        return input.span(start, Spaces.trimEnd(text, start, position));
    }

    private int lineEnd(int offset) {
        return Spaces.lineEnd(text, offset, end);
    }
}
