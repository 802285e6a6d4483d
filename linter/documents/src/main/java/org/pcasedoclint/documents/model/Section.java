package org.pcasedoclint.documents.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;

/**
 * An Info node, the text under a heading, or one docstring, whose only block is its {@link Definition}.
 *
 * @param name of the node or symbol, else the heading's text; empty before the first heading
 * @param nodeName the name where a node line gives it
 * @param level 1 for a chapter; a section lies below the nearest earlier one of a lower level
 */
public record Section(
        Span span,
        String name,
        Optional<MarkedText> nodeName,
        Optional<MarkedText> title,
        int level,
        List<Block> blocks) {
    public Section {
        blocks = List.copyOf(blocks);
    }

    /** The blocks of one type at any depth, in document order. */
    public <T extends Block> List<T> find(Class<T> type) {
        return Block.find(blocks, type);
    }

    /** The signatures of all its definitions, in document order. */
    public Stream<Signature> signatures() {
        return find(Definition.class).stream().flatMap(definition -> definition.signatures().stream());
    }
}
