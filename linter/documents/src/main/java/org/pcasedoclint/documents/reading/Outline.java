package org.pcasedoclint.documents.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.Section;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.SourceText;

/** Gathers the blocks of a file into sections, as node lines and headings divide them. */
public final class Outline {
    private final SourceText source;
    private final List<Section> sections = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private Optional<MarkedText> nodeName = Optional.empty();
    private Optional<MarkedText> title = Optional.empty();
    private int start;
    private int level = 1;

    public Outline(SourceText source) {
        this.source = source;
    }

    public void startNode(int offset, MarkedText name) {
        close(offset);
        nodeName = Optional.of(name);
    }

    /** A heading that directly follows a node line is that node's title; any other starts a section. */
    public void addHeading(int offset, MarkedText heading, int headingLevel) {
        if (!awaitsTitle()) {
            close(offset);
        }
        title = Optional.of(heading);
        level = headingLevel;
    }

    /** Starts a section that was a node of a manual, where the format has kept only its title. */
    public void addFormerNode(int offset, MarkedText heading, int headingLevel) {
        if (!awaitsTitle()) {
            startNode(offset, heading);
        }
        addHeading(offset, heading, headingLevel);
    }

    public boolean awaitsTitle() {
        return nodeName.isPresent() && title.isEmpty() && blocks.isEmpty();
    }

    public void addAll(List<? extends Block> more) {
        blocks.addAll(more);
    }

    public List<Section> finish() {
        close(source.text().length());
        return sections;
    }

    private void close(int end) {
        Optional<MarkedText> naming = nodeName.isPresent() ? nodeName : title;
        if (naming.isPresent() || !blocks.isEmpty()) {
            String name = naming.isPresent() ? Spaces.collapse(naming.get().text()) : "";
            sections.add(new Section(source.span(start, Math.max(start, end)), name, nodeName, title, level, blocks));
        }
        blocks.clear();
        nodeName = Optional.empty();
        title = Optional.empty();
        start = end;
    }
}
