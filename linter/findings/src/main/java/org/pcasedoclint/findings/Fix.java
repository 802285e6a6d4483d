package org.pcasedoclint.findings;

import java.util.List;

/**
 * Edits that mend a finding when applied together.
 *
 * @param safe whether the edits cannot change what the text means
 */
public record Fix(String description, boolean safe, List<Edit> edits) {
    public Fix {
        edits = List.copyOf(edits);
    }
}
