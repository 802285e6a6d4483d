package org.pcasedoclint.lisp.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** Completion over lists and alists, where case matters. */
final class CompletionFunctions {
    private CompletionFunctions() {}

    static void declare(Declarations table) {
        table.function("all-completions", 2, 4, call -> call.newList(candidates(call)));
        table.function("try-completion", 2, 3, CompletionFunctions::longestCommonStart);
    }

    private static List<LispString> candidates(Call call) {
        String prefix = Strings.plainText(call, 0);
        if (!call.get(1).isList() || Lists.car(call.get(1)) instanceof Symbol || call.has(3)) {
            throw new Unsupported("completion over anything but a list of strings or an alist");
        }
        if (call.lisp().variables().get("completion-ignore-case").isTrue()
                || call.lisp().variables().get("completion-regexp-list").isTrue()) {
            throw new Unsupported("completion that ignores case or obeys regexps");
        }
        List<LispString> found = new ArrayList<>();
        for (Value element : call.list(1)) {
            Value key = element instanceof Cons entry ? entry.car() : element;
            if ((key instanceof Symbol symbol ? LispString.of(symbol.name()) : key) instanceof LispString name) {
                call.budget().scan(name.length());
                if (name.text().startsWith(prefix)
                        && (!call.has(2)
                                || call.lisp().funcall(call.get(2), element).isTrue())) {
                    found.add(name);
                }
            }
        }
        return found;
    }

    /** Gives t if the string is the only completion of itself. */
    private static Value longestCommonStart(Call call) {
        List<LispString> found = candidates(call);
        if (found.isEmpty()) {
            return Symbol.NIL;
        }
        LispString first = found.get(0);
        int[] characters = first.characters();
        int common = characters.length;
        boolean unique = true;
        for (LispString other : found) {
            call.budget().scan(characters.length);
            int mismatch = Arrays.mismatch(characters, other.characters());
            unique &= mismatch < 0;
            common = mismatch < 0 ? common : Math.min(common, mismatch);
        }
        return unique && common == call.string(0).length()
                ? Symbol.T
                : TextBuilder.slice(call.budget(), first, 0, common);
    }
}
