package org.pcasedoclint.lisp.collections;

import static org.pcasedoclint.lisp.EmacsVersion.V27;
import static org.pcasedoclint.lisp.EmacsVersion.V28;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcasedoclint.lisp.CharTable;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.HashTable;
import org.pcasedoclint.lisp.LispArray;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Sequences;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Interpreter;

/** An alist, plist, hash table or array, seen as keys with values. */
record MapView(Interpreter lisp, Value map) {
    static MapView of(Call call, int index) {
        return of(call.lisp(), call.get(index));
    }

    static MapView of(Interpreter lisp, Value map) {
        MapView view = new MapView(lisp, map);
        boolean malformed = map.isList()
                && (!Lists.isProper(map)
                        || (view.isPlist()
                                && Sequences.elements(map, lisp.budget()).size() % 2 != 0));
        if (map instanceof CharTable || !isMap(map) || malformed) {
            throw new Unsupported("this kind of map");
        }
        return view;
    }

    static boolean isMap(Value value) {
        return value instanceof HashTable || Sequences.isSequence(value);
    }

    boolean isPlist() {
        boolean looksSo = map instanceof Cons list && !(list.car() instanceof Cons);
        if (looksSo && lisp.version().before(V27)) {
            throw new Unsupported("a property list as a map, before Emacs 27");
        }
        return looksSo;
    }

    /** Fresh pairs of key and value. */
    List<Cons> pairs() {
        if (map instanceof HashTable table) {
            lisp.budget().scan(table.size());
            return table.entries().stream()
                    .map(entry -> new Cons(entry.key(), entry.value()))
                    .toList();
        }
        List<Value> items = Sequences.elements(map, lisp.budget());
        if (isPlist()) {
            return IntStream.range(0, items.size() / 2)
                    .mapToObj(pair -> new Cons(items.get(2 * pair), items.get(2 * pair + 1)))
                    .toList();
        }
        return map.isList()
                ? items.stream()
                        .map(entry -> new Cons(Lists.car(entry), Lists.cdr(entry)))
                        .toList()
                : IntStream.range(0, items.size())
                        .mapToObj(index -> new Cons(Fixnum.of(index), items.get(index)))
                        .toList();
    }

    Optional<Value> get(Value key, Value test) {
        if (map instanceof HashTable table) {
            return table.get(key, lisp.budget());
        }
        if (map instanceof LispArray array) {
            return key instanceof Fixnum index && index.value() >= 0 && index.value() < array.length()
                    ? Optional.of(array.get((int) index.value()))
                    : Optional.empty();
        }
        return holder(key, test).map(cell -> isPlist() ? Lists.car(cell.cdr()) : cell.cdr());
    }

    /** In a list, the cons whose car is the key. */
    Optional<Cons> holder(Value key, Value test) {
        boolean simpleKey = key instanceof Symbol || key instanceof Fixnum;
        if (test.isTrue() ? isPlist() : !simpleKey && lisp.version().before(V28)) {
            throw new Unsupported("how this Emacs compares such a key");
        }
        Value found = isPlist()
                ? lisp.call("plist-member", map, key)
                : test.isTrue() ? lisp.call("assoc", key, map, test) : lisp.call("assoc", key, map);
        return found instanceof Cons cell ? Optional.of(cell) : Optional.empty();
    }

    /** Makes a map of the type that {@code map-into} names; of two pairs with one key, an alist keeps both. */
    static Value build(Call call, List<Cons> pairs, Value type) {
        if (type.isSymbol("list") || (type.isSymbol("alist") && call.version().atLeast(V27))) {
            return call.newList(pairs);
        }
        if (type.isSymbol("plist") && call.version().atLeast(V27)) {
            return call.newList(pairs.stream()
                    .flatMap(pair -> Stream.of(pair.car(), pair.cdr()))
                    .toList());
        }
        if (!type.isSymbol("hash-table")) {
            throw new Unsupported("a map of type " + type);
        }
        HashTable table = new HashTable(HashTable.Test.EQUAL, pairs.size(), NIL);
        pairs.forEach(pair -> table.put(pair.car(), pair.cdr(), call.budget()));
        return table;
    }
}
