package org.pcasedoclint.lisp.collections;

import static org.pcasedoclint.lisp.Symbol.NIL;

import org.pcasedoclint.lisp.Budget;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/**
 * Radix trees. A tree is nil, a leaf, or a list of branches {@code (PREFIX . TREE)} that may end in a leaf. A leaf is
 * its value, or {@code (t . VALUE)} where the value is a cons.
 */
final class RadixTrees {
    private RadixTrees() {}

    static void declare(Declarations table) {
        table.function("radix-tree-insert", 3, 3, RadixTrees::insert);
        table.function("radix-tree-lookup", 2, 2, call -> lookup(call.get(0), key(call), call.budget()));
    }

    private static Value insert(Call call) {
        if (!call.has(2)) {
            throw new Unsupported("removing from a radix tree");
        }
        Value leaf = call.get(2) instanceof Cons ? new Cons(Symbol.T, call.get(2)) : call.get(2);
        return with(call.get(0), key(call), leaf, call.budget());
    }

    private static String key(Call call) {
        if (!(call.get(1) instanceof LispString)) {
            throw new Unsupported("a key that is not a string");
        }
        return call.string(1).text();
    }

    private static Value with(Value tree, String key, Value leaf, Budget budget) {
        budget.enter();
        try {
            budget.allocate(2L + key.length());
            if (!(tree instanceof Cons node
                    && node.car() instanceof Cons branch
                    && branch.car() instanceof LispString label)) {
                return key.isEmpty() ? leaf : new Cons(new Cons(LispString.of(key), leaf), tree);
            }
            String prefix = label.text();
            int common = commonLength(prefix, key);
            if (common == 0) {
                return new Cons(branch, with(node.cdr(), key, leaf, budget));
            }
            Value subtree = common == prefix.length()
                    ? branch.cdr()
                    : Lists.of(new Cons(LispString.of(prefix.substring(common)), branch.cdr()));
            return new Cons(
                    new Cons(
                            LispString.of(prefix.substring(0, common)),
                            with(subtree, key.substring(common), leaf, budget)),
                    node.cdr());
        } finally {
            budget.leave();
        }
    }

    private static Value lookup(Value root, String wholeKey, Budget budget) {
        Value tree = root;
        String key = wholeKey;
        while (tree instanceof Cons node
                && node.car() instanceof Cons branch
                && branch.car() instanceof LispString label) {
            budget.scan(label.length() + key.length());
            boolean follows = key.startsWith(label.text());
            tree = follows ? branch.cdr() : node.cdr();
            key = follows ? key.substring(label.text().length()) : key;
        }
        return !key.isEmpty() ? NIL : tree instanceof Cons wrapped ? wrapped.cdr() : tree;
    }

    private static int commonLength(String left, String right) {
        int length = 0;
        while (length < left.length()
                && length < right.length()
                && left.codePointAt(length) == right.codePointAt(length)) {
            length += Character.charCount(left.codePointAt(length));
        }
        return length;
    }
}
