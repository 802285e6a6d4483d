package org.pcasedoclint.pcase.match;

import java.util.List;
import java.util.Set;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Environment;
import org.pcasedoclint.lisp.eval.Interpreter;

/** A snapshot of what the code in a pattern must leave as it is. Two are equal if nothing was assigned or printed. */
record Effects(List<Value> lexicalValues, long assignments, int outputLength) {
    /** Functions that change an object in place, which no snapshot would show. */
    private static final Set<String> MUTATORS =
            Set.of("setcar", "setcdr", "setf", "aset", "puthash", "remhash", "clrhash", "fset", "insert", "nconc");

    static Effects of(Interpreter lisp, Environment environment) {
        List<Value> values = Lists.cells(environment.variables()).stream()
                .map(cell -> cell.car() instanceof Cons binding ? binding.cdr() : Symbol.NIL)
                .toList();
        lisp.budget().scan(values.size());
        return new Effects(
                values,
                lisp.variables().assignmentCount(),
                lisp.console().output().length());
    }

    static boolean mayMutate(Set<Symbol> mentioned) {
        return mentioned.stream().anyMatch(name -> MUTATORS.contains(name.name()));
    }
}
