package org.pcasedoclint.engine.scope;

import java.util.ArrayList;
import java.util.List;
import org.pcasedoclint.documents.model.CodeBlock;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Section;
import org.pcasedoclint.documents.text.SourceText;
import org.pcasedoclint.documents.text.Span;

/** A document, and which of it is in scope. */
public final class ScopedDocument {
    private final Document whole;
    private final Document inScope;
    private final PcaseTopic topic;
    private final Scope scope;
    private final List<Span> regions = new ArrayList<>();

    public ScopedDocument(Document whole, Scope scope) {
        this.whole = whole;
        this.scope = scope;
        this.topic = new PcaseTopic(whole);
        this.inScope = scope == Scope.ALL
                ? whole
                : whole.withSections(
                        whole.sections().stream().filter(this::addRegions).toList());
    }

    public SourceText source() {
        return whole.source();
    }

    public Document whole() {
        return whole;
    }

    /** The sections that are in scope, be it only for one example. */
    public Document inScope() {
        return inScope;
    }

    /** Whether pcase is what the section is about, in either scope. */
    public boolean isAboutPcase(Section section) {
        return topic.isAboutPcase(section);
    }

    public boolean covers(Span span) {
        return scope == Scope.ALL || regions.stream().anyMatch(region -> region.holdsStartOf(span));
    }

    public boolean coversEverything() {
        return scope == Scope.ALL || whole.sections().stream().allMatch(topic::isAboutPcase);
    }

    private boolean addRegions(Section section) {
        if (topic.isAboutPcase(section)) {
            return regions.add(section.span());
        }
        return regions.addAll(
                topic.examplesUsingPcase(section).stream().map(CodeBlock::span).toList());
    }
}
