package org.pcasedoclint.documents.plain;

import org.pcasedoclint.documents.text.MappedText;

/**
 * Lines of a mail that belong together, without their quoting or the signs of a diff.
 *
 * @param file for a hunk, the name of the file that it changes, or "" if that is not known
 */
record MailPassage(Kind kind, MappedText text, String file) {
    /** Whose words these are. */
    enum Kind {
        OWN,
        QUOTED,
        /** The new side of a hunk, quoted or not. */
        HUNK
    }
}
