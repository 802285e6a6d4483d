package org.pcasedoclint.lisp.read;

/** Text that the Lisp reader cannot read. */
public final class SyntaxError extends RuntimeException {
    /** What is wrong. */
    public enum Kind {
        NO_DATUM("a form is missing"),
        STRAY_CLOSE("a closing bracket has no opening one"),
        UNCLOSED_LIST("a list or vector is not closed"),
        OPEN_STRING("a string is not closed"),
        MISPLACED_DOT("a dot is out of place"),
        BAD_CHARACTER("a character literal is malformed"),
        BAD_ESCAPE("an escape sequence is malformed"),
        BAD_HASH("what follows # is not read syntax"),
        UNREADABLE_OBJECT("#<...> cannot be read"),
        TOO_DEEP("forms are nested more than " + LispReader.MAX_DEPTH + " deep"),
        TOO_LARGE("a number or literal is too large");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }

        /** Whether more text could have made it right; Emacs signals {@code end-of-file} for these. */
        public boolean isEndOfInput() {
            return this == NO_DATUM || this == UNCLOSED_LIST || this == OPEN_STRING;
        }

        /** Whether it is a limit of ours, and no fault of the text. */
        public boolean isLimit() {
            return this == TOO_DEEP || this == TOO_LARGE;
        }
    }

    private final Kind kind;
    private final int offset;

    SyntaxError(Kind kind, int offset) {
        super(kind.description, null, false, false);
        this.kind = kind;
        this.offset = offset;
    }

    public Kind kind() {
        return kind;
    }

    /** Where the fault shows. For what is not closed, that is where the innermost such thing opens. */
    public int offset() {
        return offset;
    }
}
