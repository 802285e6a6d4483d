package org.pcasedoclint.engine;

import java.util.function.BiFunction;
import org.pcasedoclint.documents.model.Document;

/** Names something that is worked out once from each document and shared by the rules. Keep it in a constant. */
public final class DocumentAnalysis<T> {
    private final BiFunction<Project, Document, T> work;

    public DocumentAnalysis(BiFunction<Project, Document, T> work) {
        this.work = work;
    }

    T run(Project project, Document document) {
        return work.apply(project, document);
    }
}
