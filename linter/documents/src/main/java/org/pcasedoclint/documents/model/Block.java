package org.pcasedoclint.documents.model;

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
        return Stream.concat(Stream.of(this), children().stream().flatMap(Block::withDescendants));
    }

    /** The blocks of one type among these and inside them, in document order. */
    static <T extends Block> List<T> find(List<? extends Block> blocks, Class<T> type) {
        return blocks.stream()
                .flatMap(Block::withDescendants)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
