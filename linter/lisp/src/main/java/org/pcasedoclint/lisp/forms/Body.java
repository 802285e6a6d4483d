package org.pcasedoclint.lisp.forms;

import java.util.List;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Value;

/**
 * The body of a definition, split into what describes it (docstring, declarations, {@code interactive}) and what runs.
 */
public record Body(List<Value> preamble, List<Value> forms) {
    public static Body of(List<Value> all) {
        int start = 0;
        while (start < all.size() && describes(all.get(start), start == all.size() - 1)) {
            start++;
        }
        return new Body(all.subList(0, start), all.subList(start, all.size()));
    }

    private static boolean describes(Value form, boolean isLast) {
        return (form instanceof LispString && !isLast) || form.isCallOf("declare") || form.isCallOf("interactive");
    }

    /** The preamble, followed by another form in place of the old ones. */
    public Value around(Value form) {
        return Lists.dotted(preamble, Lists.of(form));
    }
}
