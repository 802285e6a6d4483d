package org.pcasedoclint.lisp.forms;

import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.BindingScope;
import org.pcasedoclint.lisp.eval.Builtin;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Environment;
import org.pcasedoclint.lisp.eval.Interpreter;

/** One run of {@code named-let}. As in Emacs, a call in tail position takes no stack. */
final class NamedLet {
    private final Interpreter lisp;
    private final Symbol name;
    private final List<Value> variables = new ArrayList<>();
    private final List<Value> body;
    private final Environment environment;
    private final Builtin function;
    private @Nullable List<Value> nextArguments;

    private NamedLet(Call call) {
        lisp = call.lisp();
        name = call.symbol(0);
        call.list(1).forEach(binding -> variables.add(BindingForms.variable(binding)));
        body = call.rest(2);
        function = Builtin.anonymous(variables.size(), variables.size(), inner -> loop(inner.arguments()));
        environment = call.environment().withFunction(name, function);
    }

    static Value run(Call call) {
        if (!call.environment().isLexical()) {
            throw new Unsupported("named-let under dynamic binding");
        }
        List<Value> initial = call.list(1);
        initial.replaceAll(binding -> call.lisp().eval(BindingForms.valueForm(binding), call.environment()));
        return new NamedLet(call).loop(initial);
    }

    private Value loop(List<Value> initial) {
        Value result = NIL;
        for (List<Value> arguments = initial; arguments != null; arguments = takeNextArguments()) {
            try (BindingScope scope = lisp.openScope(environment)) {
                for (int index = 0; index < variables.size(); index++) {
                    scope.bind(variables.get(index), arguments.get(index));
                }
                result = scope.progn(withTailCallsMarked(body));
            }
        }
        return result;
    }

    private @Nullable List<Value> takeNextArguments() {
        List<Value> arguments = nextArguments;
        nextArguments = null;
        return arguments;
    }

    private List<Value> withTailCallsMarked(List<Value> forms) {
        List<Value> marked = new ArrayList<>(forms);
        if (!marked.isEmpty()) {
            marked.add(markTailCalls(marked.remove(marked.size() - 1)));
        }
        return marked;
    }

    private Value markTailCalls(Value form) {
        if (!(form instanceof Cons call && call.car() instanceof Symbol head && Lists.isProper(form))) {
            return form;
        }
        lisp.budget().step();
        List<Value> operands = Lists.elements(call.cdr());
        if (head == name) {
            return new Cons(Builtin.anonymous(variables.size(), variables.size(), this::loopAgain), call.cdr());
        }
        switch (head.name()) {
            case "progn", "and", "or" -> operands = withTailCallsMarked(operands);
            case "when", "unless", "let", "let*", "if" -> operands = markBranches(head, operands);
            case "cond" -> operands.replaceAll(clause -> Lists.from(markBranches(head, Lists.elements(clause))));
            default -> {
                return form;
            }
        }
        return new Cons(head, Lists.from(operands));
    }

    private List<Value> markBranches(Symbol head, List<Value> operands) {
        if (head.isSymbol("if") && operands.size() > 2) {
            operands.set(1, markTailCalls(operands.get(1)));
        }
        return operands.size() < 2 ? operands : withTailCallsMarked(operands);
    }

    private Value loopAgain(Call call) {
        nextArguments = call.arguments();
        return NIL;
    }
}
