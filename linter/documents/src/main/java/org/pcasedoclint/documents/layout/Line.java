package org.pcasedoclint.documents.layout;

/**
 * A line of a {@link Page}, by offsets into its text.
 *
 * @param first the offset of its first character that is not blank
 * @param end the offset after its last such character
 * @param indent the screen column of {@code first}, from 0
 */
public record Line(int start, int first, int end, int indent) {
    public boolean isBlank() {
        return first >= end;
    }
}
