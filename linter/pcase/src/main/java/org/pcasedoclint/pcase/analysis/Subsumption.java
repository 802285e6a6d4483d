package org.pcasedoclint.pcase.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pcasedoclint.lisp.Budget;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Equality;
import org.pcasedoclint.lisp.LispVector;
import org.pcasedoclint.lisp.OutOfBudget;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.pcase.pattern.Pattern;

/** Decides whether one pattern surely matches all that another could. "No" means only that it is not sure. */
public final class Subsumption {
    private final Set<Symbol> repeated;
    private final Budget budget = new Budget();

    private Subsumption(Pattern general) {
        this.repeated = PatternVariables.repeated(general);
    }

    public static boolean covers(Pattern general, Pattern specific) {
        try {
            return general.faults().isEmpty()
                    && specific.faults().isEmpty()
                    && new Subsumption(general).includes(general, specific);
        } catch (OutOfBudget tooIntricate) {
            return false;
        }
    }

    /** Whether the pattern matches every value, as {@code _} and a lone variable do. */
    public static boolean matchesEverything(Pattern pattern) {
        return covers(pattern, new Pattern.Wildcard(Symbol.T));
    }

    /** Whether the pattern's own test is for a type that the value does not have. */
    public static boolean surelyMisses(Pattern pattern, Value value) {
        ValueKind kind = ValueKind.of(value);
        if (pattern instanceof Pattern.Pred pred) {
            return ValueKind.acceptedBy(pred.function())
                    .filter(kinds -> !kinds.contains(kind))
                    .isPresent();
        }
        return Parts.of(pattern).filter(parts -> parts.kind() != kind).isPresent();
    }

    private boolean includes(Pattern general, Pattern specific) {
        budget.enter();
        try {
            if (specific instanceof Pattern.Or || specific instanceof Pattern.Expansion) {
                return specific.children().stream().allMatch(branch -> includes(general, branch));
            }
            if (general instanceof Pattern.And || general instanceof Pattern.Expansion) {
                return general.children().stream().allMatch(part -> includes(part, specific));
            }
            return includesDirectly(general, specific)
                    || (specific instanceof Pattern.And
                            && specific.children().stream().anyMatch(part -> includes(general, part)));
        } finally {
            budget.leave();
        }
    }

    private boolean includesDirectly(Pattern general, Pattern specific) {
        if (general instanceof Pattern.Variable variable) {
            return !repeated.contains(variable.source());
        }
        if (general instanceof Pattern.Or) {
            return general.children().stream().anyMatch(branch -> includes(branch, specific));
        }
        if (general instanceof Pattern.Pred pred) {
            return accepts(pred, specific);
        }
        if (general instanceof Pattern.Constant first && specific instanceof Pattern.Constant second) {
            return Equality.equal(first.value(), second.value(), budget);
        }
        return general instanceof Pattern.Wildcard || includesParts(general, specific);
    }

    private boolean includesParts(Pattern general, Pattern specific) {
        Optional<Parts> wide = Parts.of(general);
        Optional<Parts> narrow = Parts.of(specific);
        if (wide.isEmpty()
                || narrow.isEmpty()
                || wide.get().kind() != narrow.get().kind()) {
            return false;
        }
        List<Pattern> wideParts = wide.get().patterns();
        List<Pattern> narrowParts = narrow.get().patterns();
        return wideParts.size() == narrowParts.size()
                && IntStream.range(0, wideParts.size())
                        .allMatch(index -> includes(wideParts.get(index), narrowParts.get(index)));
    }

    private static boolean accepts(Pattern.Pred pred, Pattern specific) {
        Optional<? extends Set<ValueKind>> accepted = ValueKind.acceptedBy(pred.function());
        if (specific instanceof Pattern.Pred other) {
            Optional<? extends Set<ValueKind>> narrow = ValueKind.acceptedBy(other.function());
            return accepted.isPresent() && narrow.isPresent() && accepted.get().containsAll(narrow.get());
        }
        Optional<ValueKind> kind = specific instanceof Pattern.Constant constant
                ? Optional.of(ValueKind.of(constant.value()))
                : Parts.of(specific).map(Parts::kind);
        return accepted.isPresent() && kind.isPresent() && accepted.get().contains(kind.get());
    }

    /** The patterns for the car and cdr of a cons, or for the elements of a vector. */
    private record Parts(ValueKind kind, List<Pattern> patterns) {
        static Optional<Parts> of(Pattern pattern) {
            if (pattern instanceof Pattern.ListTemplate list) {

                return Optional.of(
                        new Parts(ValueKind.CONS, List.of(list.elements().get(0), list.rest())));
            }
            if (pattern instanceof Pattern.VectorTemplate) {
                return Optional.of(new Parts(ValueKind.VECTOR, pattern.children()));
            }
            return pattern instanceof Pattern.Constant constant ? ofConstant(constant.value()) : Optional.empty();
        }

        private static Optional<Parts> ofConstant(Value value) {
            if (value instanceof Cons cons) {
                return Optional.of(new Parts(ValueKind.CONS, constants(List.of(cons.car(), cons.cdr()))));
            }
            return value instanceof LispVector vector
                    ? Optional.of(new Parts(ValueKind.VECTOR, constants(vector.elements())))
                    : Optional.empty();
        }

        private static List<Pattern> constants(List<Value> values) {
            return values.stream()
                    .<Pattern>map(value -> new Pattern.Constant(value, value))
                    .toList();
        }
    }
}
