package org.pcasedoclint.lisp.builtins;

import org.pcasedoclint.lisp.Budget;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.LispArray;
import org.pcasedoclint.lisp.LispInteger;
import org.pcasedoclint.lisp.LispNumber;
import org.pcasedoclint.lisp.LispRecord;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Sequences;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;

/** The order of {@code value<}: numbers by size, text by characters, lists and vectors by their first difference. */
final class ValueOrder {
    private final Budget budget;

    ValueOrder(Budget budget) {
        this.budget = budget;
    }

    int compare(Value left, Value right) {
        budget.enter();
        try {
            Value leftTail = left;
            Value rightTail = right;
            while (leftTail instanceof Cons first && rightTail instanceof Cons second) {
                int order = compare(first.car(), second.car());
                if (order != 0) {
                    return order;
                }
                leftTail = first.cdr();
                rightTail = second.cdr();
            }
            return compareEnds(leftTail, rightTail);
        } finally {
            budget.leave();
        }
    }

    private int compareEnds(Value left, Value right) {
        if (left.isList() && right.isList()) {
            return Boolean.compare(left.isTrue(), right.isTrue());
        }
        if (left instanceof LispNumber first && right instanceof LispNumber second) {
            return compareNumbers(first, second);
        }
        if (left instanceof Symbol first && right instanceof Symbol second) {
            return compare(LispString.of(first.name()), LispString.of(second.name()));
        }
        if (left.getClass() != right.getClass()) {
            throw LispSignal.of("type-mismatch", left, right);
        }
        if (left instanceof LispRecord first && right instanceof LispRecord second) {
            return compare(Lists.from(first.slots()), Lists.from(second.slots()));
        }
        return left instanceof LispArray
                ? compare(Lists.from(Sequences.elements(left, budget)), Lists.from(Sequences.elements(right, budget)))
                : 0;
    }

    private static int compareNumbers(LispNumber left, LispNumber right) {
        if (!isFinite(left) || !isFinite(right)) {
            return left.doubleValue() < right.doubleValue() ? -1 : left.doubleValue() > right.doubleValue() ? 1 : 0;
        }
        return left.exactValue().compareTo(right.exactValue());
    }

    private static boolean isFinite(LispNumber number) {
        return number instanceof LispInteger || Double.isFinite(number.doubleValue());
    }
}
