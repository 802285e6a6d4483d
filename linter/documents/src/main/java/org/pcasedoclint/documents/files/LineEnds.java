package org.pcasedoclint.documents.files;

/** The line ends of a text as its file has them: LF, CRLF, a mixture, or CR throughout. */
final class LineEnds {
    private final String raw;
    private int rawOffset;
    private int offset;

    LineEnds(String raw) {
        this.raw = raw;
    }

    /** A lone CR ends a line only in a text that has no LF; elsewhere it is a character, as it is to Emacs. */
    static String normalize(String raw) {
        if (raw.indexOf('\r') < 0) {
            return raw;
        }
        return raw.indexOf('\n') < 0 ? raw.replace('\r', '\n') : raw.replace("\r\n", "\n");
    }

    /** Where an offset of the normalised text lies in the raw text. Offsets must be asked for in order. */
    int rawOffset(int normalized) {
        for (; offset < normalized; offset++) {
            rawOffset += raw.startsWith("\r\n", rawOffset) ? 2 : 1;
        }
        return rawOffset;
    }

    /** The line end of the line that holds a raw offset, or of the line before if it has none. */
    String usedAt(int rawPosition) {
        int next = raw.indexOf('\n', rawPosition);
        int end = next >= 0 ? next : raw.lastIndexOf('\n');
        if (end < 0) {
            return raw.indexOf('\r') < 0 ? "\n" : "\r";
        }
        return raw.startsWith("\r", end - 1) ? "\r\n" : "\n";
    }
}
