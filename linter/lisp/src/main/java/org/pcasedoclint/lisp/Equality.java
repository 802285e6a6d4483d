package org.pcasedoclint.lisp;

import java.util.List;

/** The four equalities of Emacs Lisp. The structural ones end in {@link OutOfBudget} on endless or huge data. */
public final class Equality {
    /** As in Emacs, a hash looks only at the top of a structure, so cycles and sharing cost nothing. */
    private static final int HASH_DEPTH = 3;

    private static final int HASH_BREADTH = 7;

    private final Budget budget;
    private final boolean withProperties;

    private Equality(Budget budget, boolean withProperties) {
        this.budget = budget;
        this.withProperties = withProperties;
    }

    public static boolean eq(Value left, Value right) {
        if (left == right) {
            return true;
        }
        if (left instanceof Fixnum first) {
            return right instanceof Fixnum second && first.value() == second.value();
        }
        // Emacs keeps a single empty vector, and a single empty string of each kind.
        if (left instanceof LispString first && right instanceof LispString second) {
            return first.length() == 0 && second.length() == 0 && first.isMultibyte() == second.isMultibyte();
        }
        return left instanceof LispVector first
                && right instanceof LispVector second
                && first.length() == 0
                && second.length() == 0;
    }

    public static boolean eql(Value left, Value right) {
        if (left instanceof Flonum first && right instanceof Flonum second) {
            return Double.doubleToRawLongBits(first.value()) == Double.doubleToRawLongBits(second.value());
        }
        if (left instanceof Bignum first && right instanceof Bignum second) {
            return first.bigValue().equals(second.bigValue());
        }
        return eq(left, right);
    }

    public static boolean equal(Value left, Value right) {
        return equal(left, right, new Budget());
    }

    public static boolean equal(Value left, Value right, Budget budget) {
        return new Equality(budget, false).same(left, right);
    }

    public static boolean equalIncludingProperties(Value left, Value right, Budget budget) {
        return new Equality(budget, true).same(left, right);
    }

    private boolean same(Value left, Value right) {
        budget.enter();
        try {
            Value leftTail = left;
            Value rightTail = right;
            while (leftTail instanceof Cons first && rightTail instanceof Cons second && first != second) {
                if (!same(first.car(), second.car())) {
                    return false;
                }
                leftTail = first.cdr();
                rightTail = second.cdr();
            }
            return eql(leftTail, rightTail) || sameContents(leftTail, rightTail);
        } finally {
            budget.leave();
        }
    }

    private boolean sameContents(Value left, Value right) {
        if (left instanceof LispString first && right instanceof LispString second) {
            budget.scan(first.length());
            return first.hasSameText(second) && (!withProperties || sameProperties(first, second));
        }
        if (left instanceof LispVector first && right instanceof LispVector second) {
            return sameElements(first.elements(), second.elements());
        }
        if (left instanceof LispRecord first && right instanceof LispRecord second) {
            return first.kind() == second.kind() && sameElements(first.slots(), second.slots());
        }
        if (left instanceof BoolVector first && right instanceof BoolVector second) {
            budget.scan(first.length());
            return first.length() == second.length() && first.bits().equals(second.bits());
        }
        if ((left instanceof CharTable && right instanceof CharTable)
                || (left instanceof Opaque first && right instanceof Opaque second && first.mayEqual(second))) {
            throw new Unsupported("comparing the insides of two such objects");
        }
        return false;
    }

    private boolean sameElements(List<Value> left, List<Value> right) {
        if (left.size() != right.size()) {
            return false;
        }
        for (int index = 0; index < left.size(); index++) {
            if (!same(left.get(index), right.get(index))) {
                return false;
            }
        }
        return true;
    }

    private boolean sameProperties(LispString left, LispString right) {
        for (int index = 0; index < left.length(); index++) {
            List<Value> wanted = Lists.elements(left.propertiesAt(index));
            Value present = right.propertiesAt(index);
            if (wanted.size() != Lists.elements(present).size()) {
                return false;
            }
            for (int key = 0; key + 1 < wanted.size(); key += 2) {
                budget.scan(wanted.size());
                Value value = wanted.get(key + 1);
                if (Lists.property(present, wanted.get(key))
                        .filter(other -> same(value, other))
                        .isEmpty()) {
                    return false;
                }
            }
        }
        return true;
    }

    static int eqlHash(Value value) {
        if (value instanceof LispNumber number) {
            return number instanceof Fixnum small
                    ? Long.hashCode(small.value())
                    : Double.hashCode(number.doubleValue());
        }
        return value instanceof LispArray array && array.length() == 0 ? 0 : System.identityHashCode(value);
    }

    static int equalHash(Value value, Budget budget) {
        return equalHash(value, HASH_DEPTH, budget);
    }

    private static int equalHash(Value value, int depth, Budget budget) {
        budget.step();
        if (value instanceof LispString string) {
            budget.scan(string.length());
            return string.textHash();
        }
        if (value instanceof Symbol || value instanceof LispNumber || value instanceof HashTable) {
            return eqlHash(value);
        }
        int hash = 1;
        Value tail = value;
        for (int index = 0; depth > 0 && index < HASH_BREADTH; index++) {
            if (tail instanceof Cons cons) {
                hash = 31 * hash + equalHash(cons.car(), depth - 1, budget);
                tail = cons.cdr();
            } else if (value instanceof LispArray array && index < array.length()) {
                hash = 31 * hash + equalHash(array.get(index), depth - 1, budget);
            }
        }
        return value instanceof Cons && depth > 0 ? 31 * hash + equalHash(tail, 0, budget) : hash;
    }
}
