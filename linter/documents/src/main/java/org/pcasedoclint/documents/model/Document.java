package org.pcasedoclint.documents.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pcasedoclint.documents.text.SourceText;

/**
 * One file. What it includes is a document of its own, so every span here lies in {@code source}.
 *
 * @param includes the included files that exist and may be read
 */
public record Document(
        SourceText source,
        Format format,
        List<Section> sections,
        List<Directive> directives,
        Optional<Manual> manual,
        List<Path> includes,
        List<Remark> remarks) {

    public Document {
        sections = List.copyOf(sections);
        directives = List.copyOf(directives);
        includes = List.copyOf(includes);
        remarks = List.copyOf(remarks);
    }

    /** The blocks of one type at any depth, in document order. */
    public <T extends Block> List<T> find(Class<T> type) {
        return sections.stream().flatMap(section -> section.find(type).stream()).toList();
    }

    /** Whether it shows only parts of other documents, so that what it seems to lack may stand in the rest. */
    public boolean isExcerpt() {
        return format == Format.MAIL;
    }

    public Document withSections(List<Section> kept) {
        return new Document(source, format, kept, directives, manual, includes, remarks);
    }
}
