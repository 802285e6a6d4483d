package org.pcasedoclint.engine;

import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.findings.RuleInfo;

/** One kind of fault. A rule keeps no state: it is called for several documents at once. */
public interface Rule {
    RuleInfo info();

    /**
     * Reports the faults that lie in one document.
     *
     * @param document holds only the sections that are in scope; {@link Context#wholeDocument()} has them all
     */
    void check(Document document, Context context);

    /** Whether this rule judges what the others reported, and so must follow them. */
    default boolean runsLast() {
        return false;
    }
}
