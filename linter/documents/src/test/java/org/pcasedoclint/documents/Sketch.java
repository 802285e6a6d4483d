package org.pcasedoclint.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pcasedoclint.documents.files.WorkTree;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.CodeBlock;
import org.pcasedoclint.documents.model.Definition;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Paragraph;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.SourceText;
import org.pcasedoclint.documents.text.Span;

/** Reads a text and draws its model in a few lines, so that a test can state all of it. */
public final class Sketch {
    private Sketch() {}

    public static Document read(String fileName, String text) {
        return new DocumentLoader(new WorkTree(), List.of()).read(new SourceText(Path.of("absent", fileName), text));
    }

    /** The blocks of all sections, one a line, with their children indented. */
    public static String of(String fileName, String text) {
        StringBuilder lines = new StringBuilder();
        read(fileName, text).sections().forEach(section -> draw(section.blocks(), "", lines));
        return lines.toString();
    }

    /** Each section as its level and name. */
    public static List<String> outline(String fileName, String text) {
        return read(fileName, text).sections().stream()
                .map(section -> section.level() + " " + section.name())
                .toList();
    }

    public static List<String> remarks(Document document) {
        return document.remarks().stream()
                .map(remark -> remark.kind() + " " + remark.span().line() + ": " + remark.message())
                .toList();
    }

    /** Where a piece of the document's text is written, as "line:column written". */
    public static String place(Document document, String shown) {
        MarkedText text = document.find(Block.class).stream()
                .flatMap(block -> block.texts().stream())
                .filter(each -> each.text().contains(shown))
                .findFirst()
                .orElseThrow();
        int start = text.text().indexOf(shown);
        Span span = text.span(start, start + shown.length());
        return span.line() + ":" + span.source().columnAt(span.start()) + " " + span.text();
    }

    private static void draw(List<? extends Block> blocks, String indent, StringBuilder lines) {
        for (Block block : blocks) {
            lines.append(indent).append(describe(block)).append('\n');
            draw(block.children(), indent + "  ", lines);
        }
    }

    private static String describe(Block block) {
        if (block instanceof Definition definition) {
            return definition.signatures().stream()
                    .map(signature ->
                            (signature.kind() + " " + signature.name() + " " + marked(signature.arguments())).strip())
                    .collect(Collectors.joining(" | "));
        }
        String texts = block.texts().stream().map(Sketch::marked).collect(Collectors.joining(" | "));
        if (block instanceof CodeBlock code) {
            return code.language() + (code.cut() ? " cut: " : ": ") + texts;
        }
        return block instanceof Paragraph ? texts : (block.getClass().getSimpleName() + " " + texts).strip();
    }

    /** A mark is drawn as its initial and braces, and a line end as ¶. */
    private static String marked(MarkedText text) {
        TreeMap<Integer, String> insertions = new TreeMap<>();
        for (Mark mark : text.marks()) {
            String initial = mark.kind().name().substring(0, 1).toLowerCase(Locale.ROOT);
            insertions.merge(
                    mark.start(), initial + "{" + (mark.target().isEmpty() ? "" : mark.target() + "|"), String::concat);
            insertions.merge(mark.end(), "}", (present, closing) -> closing + present);
        }
        StringBuilder drawn = new StringBuilder(text.text());
        insertions.descendingMap().forEach(drawn::insert);
        return drawn.toString().replace('\n', '¶');
    }
}
