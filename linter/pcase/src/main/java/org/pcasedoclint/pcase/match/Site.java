package org.pcasedoclint.pcase.match;

import java.util.List;
import org.pcasedoclint.lisp.Equality;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Environment;
import org.pcasedoclint.lisp.eval.Interpreter;
import org.pcasedoclint.pcase.dialect.Dialect;
import org.pcasedoclint.pcase.dialect.Trait;
import org.pcasedoclint.pcase.pattern.Pattern;

/**
 * One evaluation of a form that holds patterns.
 *
 * @param expression the form whose value is matched
 * @param clauses the patterns, in the order in which they are tried
 */
record Site(
        Interpreter lisp, Environment environment, Value expression, Value value, List<Pattern> clauses, Reuse reuse) {
    /** Signals the late faults of the patterns, as expansion would, and then evaluates the expression. */
    static Site enter(Interpreter lisp, Environment environment, Value expression, List<Pattern> clauses) {
        PatternFaults.signalLate(clauses);
        Value value;
        try {
            value = lisp.eval(expression, environment);
        } catch (LispSignal signal) {
            // Emacs does not copy a variable, so it reads it only where a pattern looks.
            boolean surelyRead =
                    !(expression instanceof Symbol) || (!clauses.isEmpty() && Shapes.looksFirst(clauses.get(0)));
            throw surelyRead ? signal : Unspecified.UNUSED_SUBJECT.skip();
        }
        return new Site(lisp, environment, expression, value, clauses, new Reuse(lisp.budget()));
    }

    Dialect dialect() {
        return Session.of(lisp).dialect();
    }

    boolean has(Trait trait) {
        return dialect().has(trait);
    }

    /** Whether some other part of the clauses may make Emacs run the code of this {@code app} or {@code let}. */
    boolean mayNeedResultOf(Pattern node) {
        List<Pattern> nodes =
                clauses.stream().flatMap(clause -> clause.nodes().stream()).toList();
        lisp.budget().scan(nodes.size());
        boolean screens = node instanceof Pattern.App
                && has(Trait.APP_SCREENS_CONSTANTS)
                && (clauses.size() > 1 || nodes.stream().anyMatch(Pattern.Or.class::isInstance))
                && nodes.stream().anyMatch(Pattern.Constant.class::isInstance);
        return screens
                || nodes.stream()
                                .filter(other -> other.getClass() == node.getClass())
                                .flatMap(other -> other.code().stream())
                                .filter(code -> Equality.equal(code, node.code().get(0), lisp.budget()))
                                .count()
                        > 1;
    }
}
