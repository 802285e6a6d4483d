package org.pcasedoclint.rules.patterns;

import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.engine.Context;
import org.pcasedoclint.engine.Rule;

/** A rule about what a text or its sources lack. It leaves an excerpt alone, since the rest is out of sight. */
interface OmissionRule extends Rule {
    /** Like {@link #check}, for a document that is no excerpt. */
    void checkUncut(Document document, Context context);

    @Override
    default void check(Document document, Context context) {
        if (!document.isExcerpt()) {
            checkUncut(document, context);
        }
    }
}
