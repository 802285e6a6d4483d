package org.pcasedoclint.documents.model;

import java.util.Optional;
import java.util.Set;

/** The whole manual that a document is part of. */
public interface Manual {
    /** Its Info name, such as "elisp". */
    String name();

    /** The names of its nodes and anchors, gathered on first use; empty when a part of it is not at hand. */
    Optional<Set<String>> targets();
}
