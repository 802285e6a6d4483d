package org.pcasedoclint.lisp.forms;

import static org.pcasedoclint.lisp.EmacsVersion.V28;
import static org.pcasedoclint.lisp.Symbol.NIL;
import static org.pcasedoclint.lisp.forms.Places.argument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Equality;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Interpreter;

/** The places within a container that itself is in a place, since setting them may replace the container. */
final class NestedPlaces {
    private final Places places;
    private final Interpreter lisp;

    NestedPlaces(Places places, Interpreter lisp) {
        this.places = places;
        this.lisp = lisp;
    }

    Place of(Symbol accessor, List<Value> operands) {
        int position = accessor.isSymbol("alist-get") || accessor.isSymbol("nthcdr") ? 1 : 0;
        if (operands.size() < 2
                || (accessor.isSymbol("plist-get") && lisp.version().before(V28))) {
            throw new Unsupported("this use of " + accessor + " as a place");
        }
        lisp.functions().resolve(accessor);
        List<Value> arguments = new ArrayList<>(
                operands.subList(0, position).stream().map(places::eval).toList());
        Place container = places.of(operands.get(position));
        arguments.add(NIL);
        operands.subList(position + 1, operands.size()).forEach(form -> arguments.add(places.eval(form)));
        Supplier<List<Value>> current = () -> {
            arguments.set(position, container.get());
            return arguments;
        };
        return new Place(() -> lisp.funcall(accessor, current.get()), value -> {
            Value changed = updated(accessor, current.get(), value);
            if (changed != arguments.get(position)) {
                container.set(changed);
            }
            return value;
        });
    }

    /** The container with the new value in it. */
    private Value updated(Symbol accessor, List<Value> arguments, Value value) {
        Value first = arguments.get(0);
        Value second = arguments.get(1);
        return switch (accessor.name()) {
            case "alist-get" -> updatedAlist(arguments, value);
            case "nthcdr" -> updatedTail(first, second, value);
            case "map-elt" -> updatedMap(first, second, value);
            case "substring" ->
                lisp.call(
                        "concat",
                        lisp.call("substring", first, Fixnum.of(0), second),
                        value,
                        argument(arguments, 2).isNil() ? NIL : lisp.call("substring", first, arguments.get(2)));
            default ->
                updatedPlist(first, second, value, accessor.isSymbol("plist-get") ? argument(arguments, 2) : NIL);
        };
    }

    private Value updatedAlist(List<Value> arguments, Value value) {
        Value key = arguments.get(0);
        Value alist = arguments.get(1);
        Value test = argument(arguments, 4);
        Value entry = test.isNil() ? lisp.call("assq", key, alist) : lisp.call("assoc", key, alist, test);
        if (argument(arguments, 3).isTrue() && Equality.eql(value, argument(arguments, 2))) {
            return entry.isNil() ? alist : lisp.call("delq", entry, alist);
        }
        if (entry instanceof Cons pair) {
            pair.setCdr(value);
            return alist;
        }
        lisp.budget().allocate(2);
        return new Cons(new Cons(key, value), alist);
    }

    private Value updatedPlist(Value plist, Value key, Value value, Value test) {
        Value tail = test.isNil() ? lisp.call("plist-member", plist, key) : lisp.call("plist-member", plist, key, test);
        if (Lists.cdr(tail) instanceof Cons old) {
            old.setCar(value);
            return plist;
        }
        lisp.budget().allocate(2);
        return new Cons(key, new Cons(value, plist));
    }

    private Value updatedTail(Value count, Value list, Value tail) {
        if (lisp.call("<=", count, Fixnum.of(0)).isTrue()) {
            return tail;
        }
        lisp.call("setcdr", lisp.call("nthcdr", lisp.call("1-", count), list), tail);
        return list;
    }

    private Value updatedMap(Value map, Value key, Value value) {
        try {
            lisp.call("map-put!", map, key, value);
            return map;
        } catch (LispSignal signal) {
            if (!signal.symbol().isSymbol("map-not-inplace")) {
                throw signal;
            }
            return lisp.call("map-insert", map, key, value);
        }
    }
}
