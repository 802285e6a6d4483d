package org.pcasedoclint.pcase.match;

import java.util.List;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.pcase.dialect.Dialect;
import org.pcasedoclint.pcase.dialect.Trait;
import org.pcasedoclint.pcase.pattern.Fault;
import org.pcasedoclint.pcase.pattern.Pattern;

/** Signals for invalid patterns as Emacs does when it expands the macro, before any value is looked at. */
final class PatternFaults {
    private PatternFaults() {}

    /** An early fault signals wherever it stands. */
    static void signalEarly(Pattern pattern, Dialect dialect) {
        if (dialect.has(Trait.EARLY_FAULTS)) {
            for (Pattern.Invalid part : pattern.faults()) {
                if (!part.fault().isLate()) {
                    throw part.fault().signal();
                }
            }
        }
    }

    /** A late fault signals only if Emacs generates code for the place where it stands. */
    static void signalLate(List<Pattern> clauses) {
        for (int index = 0; index < clauses.size(); index++) {
            Pattern clause = clauses.get(index);
            if (index == 0) {
                signalOnFirstRoute(clause);
            } else if (clause instanceof Pattern.Invalid whole
                    && whole.fault().kind() != Fault.Kind.SHORT_OR
                    && clauses.subList(0, index).stream().allMatch(PatternFaults::isConstantOrList)) {
                throw failure(whole.fault());
            }
            if (!clause.faults().isEmpty()) {
                throw Unspecified.LATE_FAULT.skip();
            }
            if (clause instanceof Pattern.Wildcard || clause instanceof Pattern.Variable) {
                return;
            }
        }
    }

    private static void signalOnFirstRoute(Pattern pattern) {
        if (pattern instanceof Pattern.Invalid part) {
            throw failure(part.fault());
        }

        List<Pattern> parts = pattern.children();
        (pattern instanceof Pattern.Or ? parts.subList(0, 1) : parts).forEach(PatternFaults::signalOnFirstRoute);
    }

    private static boolean isConstantOrList(Pattern pattern) {
        return pattern instanceof Pattern.Constant || pattern instanceof Pattern.ListTemplate;
    }

    /** Where every fault is late, each signals a plain error. */
    private static RuntimeException failure(Fault fault) {
        if (fault.kind() == Fault.Kind.UNSPECIFIED) {
            return Unspecified.LATE_FAULT.skip();
        }
        return fault.signal().symbol() == Symbol.intern("error") ? fault.signal() : LispSignal.error(fault.reason());
    }
}
