package org.pcasedoclint.engine.templates;

/** What the templates of a table are forms of. */
public enum Grammar {
    PATTERN("pattern"),
    /** What follows a backquote in a pattern, whether or not the templates show that backquote. */
    BACKQUOTE("backquote"),
    /** The FUN of {@code pred} and {@code app}. */
    FUNCTION("function"),
    /** The constructs inside an {@code rx} pattern. */
    RX("rx"),
    /** The forms of another macro, which may look like those of pcase. */
    OTHER_MACRO("other-macro"),
    NONE("none");

    private final String label;

    Grammar(String label) {
        this.label = label;
    }

    /** Its name in output. */
    public String label() {
        return label;
    }

    public boolean isOfPcase() {
        return this != OTHER_MACRO && this != NONE;
    }

    /** Whether its templates describe values, and so can be literals. */
    public boolean describesValues() {
        return this == PATTERN || this == BACKQUOTE;
    }
}
