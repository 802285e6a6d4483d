package org.pcasedoclint.lisp.rx;

import java.util.List;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;

/**
 * A regexp that was written in the rx notation.
 *
 * @param pieces strings, and forms that give strings, to be concatenated
 * @param exact whether Emacs spells it just so; if not, it only matches the same
 * @param groupNames what the {@code let} forms of a pattern name, from group 1 on
 */
public record Translation(List<Value> pieces, boolean exact, List<Value> groupNames) {
    /** A string if the regexp is constant, and else a form that makes it. */
    public Value asForm() {
        if (pieces.size() == 1 && pieces.get(0) instanceof LispString constant) {
            return exact ? constant : LispString.regexpOfUnknownSpelling(constant.text());
        }
        if (!exact) {
            throw new Unsupported("how this version spells an rx form that has variable parts");
        }
        return pieces.size() == 1 ? pieces.get(0) : Lists.call("concat", pieces);
    }
}
