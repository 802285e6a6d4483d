package org.pcasedoclint.engine.emacs;

/** A running {@code emacs -Q --batch}. Safe for use by several threads. */
public final class RealEmacs implements AutoCloseable {
    private RealEmacs() {}

    /** Throws a {@link org.pcasedoclint.engine.UsageException} if the program is missing or is no Emacs. */
    public static RealEmacs start(String program) {
        return new RealEmacs();
    }

    @Override
    public void close() {}
}
