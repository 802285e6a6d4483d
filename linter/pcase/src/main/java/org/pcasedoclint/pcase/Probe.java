package org.pcasedoclint.pcase;

import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Interpreter;
import org.pcasedoclint.lisp.eval.Outcome;
import org.pcasedoclint.pcase.dialect.Dialect;
import org.pcasedoclint.pcase.match.LonePattern;
import org.pcasedoclint.pcase.match.Session;
import org.pcasedoclint.pcase.match.Step;
import org.pcasedoclint.pcase.pattern.Fault;
import org.pcasedoclint.pcase.pattern.Pattern;

/** Tries a pattern on a value, as the only clause of a {@code pcase}. It belongs to one thread, like its interpreter. */
public final class Probe {
    private final Interpreter lisp;

    /** Sees the functions and pattern macros that have been defined in the interpreter, which comes from {@link Pcase}. */
    public Probe(Interpreter lisp) {
        this.lisp = lisp;
    }

    /** A probe that has every pattern library of that Emacs loaded. */
    public Probe(EmacsVersion version) {
        this(Pcase.withAllLibraries(Dialect.of(version)));
    }

    /** The value is taken as it is, and not evaluated. */
    public Verdict match(Value pattern, Value value) {
        return decide(() -> verdict(Session.of(lisp).parse(pattern), value, step -> {}));
    }

    /** Like {@link #match}, and tells the tree that it parsed and each step that it takes. */
    public Verdict trace(Value pattern, Value value, Consumer<Pattern> parsed, Consumer<Step> steps) {
        return decide(() -> {
            Pattern tree = Session.of(lisp).parse(pattern);
            parsed.accept(tree);
            return verdict(tree, value, steps);
        });
    }

    private Verdict verdict(Pattern pattern, Value value, Consumer<Step> steps) {
        Optional<Pattern.Invalid> fault = pattern.faults().stream()
                .min(Comparator.comparing(part -> part.fault().isLate()));
        if (fault.isPresent()) {
            return fault.get().fault().kind() == Fault.Kind.UNSPECIFIED
                    ? new Verdict.Undecided(fault.get().fault().reason() + " is unspecified")
                    : new Verdict.Invalid(fault.get());
        }
        return LonePattern.match(lisp, pattern, value, steps)
                .<Verdict>map(Verdict.Matched::new)
                .orElseGet(Verdict.NoMatch::new);
    }

    private Verdict decide(Supplier<Verdict> work) {
        AtomicReference<Verdict> verdict = new AtomicReference<>(new Verdict.NoMatch());
        Outcome outcome = lisp.attempt(() -> {
            verdict.set(work.get());
            return Symbol.NIL;
        });
        if (outcome instanceof Outcome.Signalled signalled) {
            return new Verdict.Signals(signalled.signal());
        }
        return outcome instanceof Outcome.Skipped skipped
                ? new Verdict.Undecided(skipped.skip().reason())
                : verdict.getPlain();
    }
}
