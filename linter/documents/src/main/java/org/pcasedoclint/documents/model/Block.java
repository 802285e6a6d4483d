package org.pcasedoclint.documents.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;

/** A piece of a section. */
public sealed interface Block permits Paragraph, Heading, CodeBlock, Table, Entry, Definition {
    /** All of the block in its file, markup included. */
    Span span();

    /** The blocks directly inside this one. */
    List<? extends Block> children();

    /** The text that this block holds itself, apart from its children. */
    List<MarkedText> texts();

    /** This block and all inside it, in document order. */
    default Stream<Block> withDescendants() {
        return find(List.of(this), Block.class).stream();
    }

    /** The texts of this block and of all inside it, in document order. */
    default Stream<MarkedText> allTexts() {
        return withDescendants().flatMap(block -> block.texts().stream());
    }

    /** The blocks of one type among these and inside them, in document order. */
    static <T extends Block> List<T> find(List<? extends Block> blocks, Class<T> type) {
        List<T> found = new ArrayList<>();
        collect(blocks, type, found);
        return Collections.unmodifiableList(found);
    }

    private static <T extends Block> void collect(List<? extends Block> blocks, Class<T> type, List<T> found) {
        for (Block block : blocks) {
            if (type.isInstance(block)) {
                found.add(type.cast(block));
            }
            collect(block.children(), type, found);
        }
    }
}
