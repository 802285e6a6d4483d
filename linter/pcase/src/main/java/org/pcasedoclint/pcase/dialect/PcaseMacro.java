package org.pcasedoclint.pcase.dialect;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;

/** A public macro of the pcase family. Every Emacs that has one autoloads it. */
public enum PcaseMacro {
    PCASE("pcase", EmacsVersion.V24),
    LET("pcase-let", EmacsVersion.V24),
    LET_STAR("pcase-let*", EmacsVersion.V24),
    DOLIST("pcase-dolist", EmacsVersion.V24),
    EXHAUSTIVE("pcase-exhaustive", EmacsVersion.V25),
    LAMBDA("pcase-lambda", EmacsVersion.V25),
    DEFMACRO("pcase-defmacro", EmacsVersion.V25),
    SETQ("pcase-setq", EmacsVersion.V28);

    private static final Map<Value, PcaseMacro> BY_SYMBOL =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(PcaseMacro::symbol, Function.identity()));

    private final String lispName;
    private final EmacsVersion since;

    PcaseMacro(String lispName, EmacsVersion since) {
        this.lispName = lispName;
        this.since = since;
    }

    public static Optional<PcaseMacro> named(Value name) {
        return Optional.ofNullable(BY_SYMBOL.get(name));
    }

    public static Optional<PcaseMacro> named(String name) {
        return named(Symbol.intern(name));
    }

    public Symbol symbol() {
        return Symbol.intern(lispName);
    }

    public EmacsVersion since() {
        return since;
    }

    /** Whether the macro takes a value apart without asking if it matches. */
    public boolean destructures() {
        return this != PCASE && this != EXHAUSTIVE && this != DEFMACRO;
    }
}
