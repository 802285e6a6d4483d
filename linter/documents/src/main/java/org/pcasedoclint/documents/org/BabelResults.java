package org.pcasedoclint.documents.org;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.pcasedoclint.documents.layout.DetachedResults;
import org.pcasedoclint.documents.layout.Line;
import org.pcasedoclint.documents.layout.Page;
import org.pcasedoclint.documents.model.CodeBlock;
import org.pcasedoclint.documents.reading.Spaces;
import org.pcasedoclint.documents.reading.TextAssembler;
import org.pcasedoclint.documents.text.Glyph;
import org.pcasedoclint.documents.text.MappedText;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;

/** Attaches the {@code #+RESULTS:} of a source block to its code. */
final class BabelResults {
    /** With these, what Org shows is a file, or markup made from the value, and not the value. */
    private static final Set<String> NO_VALUE =
            Set.of("file", "html", "latex", "org", "link", "graphics", "append", "prepend", ":post", ":var", ":noweb");

    private final Page page;
    private final OrgLines syntax;
    private final List<Line> lines;

    /** A block with its result, and the index of the line after that. */
    record Attached(CodeBlock block, int end) {}

    BabelResults(Page page, List<Line> lines) {
        this.page = page;
        this.syntax = new OrgLines(page);
        this.lines = lines;
    }

    /** @param after the index of the line after the source block */
    Attached attach(CodeBlock code, List<String> header, int after) {
        int keyword = Page.skipBlank(lines, after);
        if (keyword + 1 >= lines.size() || !syntax.startsWith(lines.get(keyword), "#+results")) {
            return new Attached(code, after);
        }
        int start = keyword + 1;
        int closing = syntax.closing(lines, start);
        int end = closing >= 0
                ? closing + 1
                : OrgLines.runEnd(lines, start, line -> syntax.isFixedWidth(line) || syntax.isTableRow(line));
        if (end == start || !Collections.disjoint(header, NO_VALUE)) {
            return new Attached(code, end);
        }
        Span sign = page.span(lines.get(keyword));
        List<Line> own = lines.subList(start, end);
        boolean table = syntax.isTableRow(own.get(0));
        MarkedText result = closing >= 0
                ? syntax.blockContent(lines.subList(start + 1, closing), sign)
                : table ? asList(own, sign) : syntax.fixedWidthContent(own);
        Glyph glyph = header.contains("output") ? Glyph.PRINT : Glyph.RESULT;
        String markup = table ? Mark.DISPLAYED_AS_TABLE : Mark.DISPLAYED;
        return new Attached(
                result.text().isBlank()
                        ? code
                        : DetachedResults.attach(page.reading(), code, sign, Spaces.trim(result), glyph, markup),
                end);
    }

    /** Org shows a list as one row, and a list of lists as several. */
    private MarkedText asList(List<Line> table, Span sign) {
        List<Line> rows =
                table.stream().filter(row -> !syntax.cells(row).isEmpty()).toList();
        TextAssembler list = new TextAssembler(page.reading(), sign.end());
        for (int index = 0; index < rows.size(); index++) {
            Span row = page.span(rows.get(index));
            Span opening = row.source().span(row.start(), row.start() + 1);
            list.substitute(rows.size() == 1 ? "(" : index == 0 ? "((" : " (", opening);
            String gap = "";
            for (MappedText cell : syntax.cells(rows.get(index))) {
                list.substitute(gap, cell.span().atStart());
                list.append(cell, 0, cell.text().length());
                gap = " ";
            }
            list.substitute(
                    rows.size() > 1 && index + 1 == rows.size() ? "))" : ")",
                    row.source().span(row.end() - 1, row.end()));
        }
        return list.build();
    }
}
