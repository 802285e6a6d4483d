package org.pcasedoclint.documents.reading;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.Heading;
import org.pcasedoclint.documents.model.Section;
import org.pcasedoclint.documents.text.SourceText;

/** Blocks in document order, among which some headings start sections. */
public final class Flow {
    private final List<Block> blocks = new ArrayList<>();
    private final IdentityHashMap<Heading, Integer> levels = new IdentityHashMap<>();

    public void add(Block block) {
        blocks.add(block);
    }

    public void addAll(List<? extends Block> more) {
        blocks.addAll(more);
    }

    /** Adds a heading that starts a section, unless this flow comes to lie inside another block. */
    public void addSection(Heading heading, int level) {
        blocks.add(heading);
        levels.put(heading, level);
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** The sections, once {@code finish} has had its say on the blocks. */
    public List<Section> sections(SourceText source, UnaryOperator<List<Block>> finish) {
        Outline outline = new Outline(source);
        for (Block block : finish.apply(blocks)) {
            if (block instanceof Heading heading && levels.containsKey(heading)) {
                outline.addHeading(
                        heading.span().start(), heading.content(), Objects.requireNonNull(levels.get(heading)));
            } else {
                outline.addAll(List.of(block));
            }
        }
        return outline.finish();
    }
}
