package org.pcasedoclint.lisp.eval;

import java.util.List;
import org.pcasedoclint.lisp.Budget;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Sequences;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;

/**
 * One call of a built-in. A missing optional argument is nil. The typed getters signal {@code wrong-type-argument}, and
 * charge the budget for one pass over a string or list; the built-in itself must charge for what it allocates.
 *
 * @param arguments values for a function; forms for a macro or special form
 * @param environment where a macro or special form stands
 */
public record Call(Interpreter lisp, List<Value> arguments, Environment environment) {
    public EmacsVersion version() {
        return lisp.version();
    }

    public Budget budget() {
        return lisp.budget();
    }

    public int count() {
        return arguments.size();
    }

    public Value get(int index) {
        return index < arguments.size() ? arguments.get(index) : Symbol.NIL;
    }

    /** Whether the argument is given and not nil. */
    public boolean has(int index) {
        return get(index).isTrue();
    }

    /** The arguments from that index on. */
    public List<Value> rest(int index) {
        return arguments.subList(Math.min(index, count()), count());
    }

    public Value eval(int index) {
        return lisp.eval(get(index), environment);
    }

    /** Evaluates the forms from that index on, as {@code progn} does. */
    public Value evalRest(int index) {
        return lisp.progn(rest(index), environment);
    }

    public <T extends Value> T typed(int index, Class<T> type, String predicate) {
        if (!type.isInstance(get(index))) {
            throw LispSignal.wrongType(predicate, get(index));
        }
        return type.cast(get(index));
    }

    public Symbol symbol(int index) {
        return typed(index, Symbol.class, "symbolp");
    }

    public Cons cons(int index) {
        return typed(index, Cons.class, "consp");
    }

    public LispString string(int index) {
        LispString string = typed(index, LispString.class, "stringp");
        budget().scan(string.length());
        return string;
    }

    public long fixnum(int index) {
        return typed(index, Fixnum.class, "fixnump").value();
    }

    /** A fixnum that is not negative. */
    public long natnum(int index) {
        if (get(index) instanceof Fixnum number && number.value() >= 0) {
            return number.value();
        }
        throw LispSignal.wrongType("wholenump", get(index));
    }

    public int character(int index) {
        if (!LispString.isCharacter(get(index))) {
            throw LispSignal.wrongType("characterp", get(index));
        }
        return (int) fixnum(index);
    }

    /** A fresh copy of the elements of a proper list. */
    public List<Value> list(int index) {
        List<Value> elements = Lists.elements(get(index));
        budget().scan(elements.size());
        return elements;
    }

    /** Like {@link #list}, for a function whose answer to anything else is an accident of how Emacs implements it. */
    public List<Value> listOrSkip(int index) {
        if (!Lists.isProper(get(index))) {
            throw new Unsupported("an argument that is not a proper list");
        }
        return list(index);
    }

    /** A fresh copy of the elements of a list or array. */
    public List<Value> sequence(int index) {
        return Sequences.elements(get(index), budget());
    }

    /** Makes a list, and charges for it. */
    public Value newList(List<? extends Value> elements) {
        budget().allocate(elements.size());
        return Lists.from(elements);
    }

    /** An argument that is an index below the length; the signal names the first argument too, as what was indexed. */
    public int index(int position, int length) {
        if (fixnum(position) < 0 || fixnum(position) >= length) {
            throw LispSignal.outOfRange(get(0), get(position));
        }
        return (int) fixnum(position);
    }
}
