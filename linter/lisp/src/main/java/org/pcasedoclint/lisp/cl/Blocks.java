package org.pcasedoclint.lisp.cl;

import java.util.List;
import java.util.function.Supplier;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Interpreter;
import org.pcasedoclint.lisp.forms.NonLocalExits;

/** Named blocks, which Emacs builds on {@code catch}. */
final class Blocks {
    private Blocks() {}

    static Value run(Interpreter lisp, Value name, Supplier<Value> body) {
        return NonLocalExits.catching(lisp, tag(name), body);
    }

    static Value leave(Interpreter lisp, Value name, Value result) {
        return NonLocalExits.throwTo(lisp, tag(name), result);
    }

    /** The form that runs the body in a block. */
    static Value form(Value name, List<Value> body) {
        return Lists.call("cl-block", name, Lists.call("progn", body));
    }

    private static Symbol tag(Value name) {
        return Symbol.intern("--cl-block-" + name + "--");
    }
}
