package org.pcasedoclint.lisp;

/** What Emacs would signal. Unlike a {@link Skip}, it is an answer, and {@code condition-case} can catch it. */
public final class LispSignal extends RuntimeException {
    private final Symbol symbol;
    private final Value data;

    public LispSignal(Symbol symbol, Value data) {
        super(null, null, false, false);
        this.symbol = symbol;
        this.data = data;
    }

    public static LispSignal of(String symbol, Value... data) {
        return new LispSignal(Symbol.intern(symbol), Lists.of(data));
    }

    /** A plain {@code error}; the message is taken as it is. */
    public static LispSignal error(String message) {
        return of("error", LispString.of(message));
    }

    public static LispSignal wrongType(String predicate, Value value) {
        return of("wrong-type-argument", Symbol.intern(predicate), value);
    }

    public static LispSignal outOfRange(Value... arguments) {
        return of("args-out-of-range", arguments);
    }

    public Symbol symbol() {
        return symbol;
    }

    public Value data() {
        return data;
    }

    /** The object that {@code condition-case} binds. */
    public Cons errorObject() {
        return new Cons(symbol, data);
    }

    @Override
    public String getMessage() {
        return errorObject().toString();
    }
}
