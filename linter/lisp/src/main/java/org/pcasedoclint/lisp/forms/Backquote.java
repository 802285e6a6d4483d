package org.pcasedoclint.lisp.forms;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.pcasedoclint.lisp.Budget;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.LispVector;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** Turns a backquoted template into the code that builds it. Parts without a comma are shared, not copied. */
final class Backquote {
    private enum Role {
        CONSTANT,
        COMPUTED,
        SPLICED
    }

    /** For a constant the content is the value itself; else it is code. */
    private record Part(Role role, Value content) {
        Value code() {
            boolean needsQuote =
                    content instanceof Cons || (content instanceof Symbol && content != NIL && content != Symbol.T);
            return role == Role.CONSTANT && needsQuote ? Lists.quote(content) : content;
        }
    }

    private static final Part END = new Part(Role.CONSTANT, NIL);

    private final Budget budget;

    private Backquote(Budget budget) {
        this.budget = budget;
    }

    static void declare(Declarations table) {
        table.macro("`", 1, 1, Backquote::expand);
        table.macro("backquote", 1, 1, Backquote::expand);
        table.macro("backquote-list*", 1, MANY, Backquote::consChain);
    }

    private static Value expand(Call call) {
        return new Backquote(call.budget()).part(call.get(0), 0).code();
    }

    private static Value consChain(Call call) {
        Value chain = call.get(call.count() - 1);
        for (int index = call.count() - 2; index >= 0; index--) {
            chain = Lists.call("cons", call.get(index), chain);
        }
        return chain;
    }

    private Part part(Value template, int level) {
        budget.enter();
        try {
            if (template instanceof LispVector vector) {
                return vector(vector, level);
            }
            if (!(template instanceof Cons list)) {
                return new Part(Role.CONSTANT, template);
            }
            if (list.car() == Symbol.BACKQUOTE) {
                return nested(list, level + 1);
            }
            if (list.car() == Symbol.COMMA || list.car() == Symbol.COMMA_AT) {
                return level == 0 ? unquoted(list) : nested(list, level - 1);
            }
            return list(list, level);
        } finally {
            budget.leave();
        }
    }

    private static Part unquoted(Cons marked) {
        if (Lists.cdr(marked.cdr()).isTrue()) {
            throw new Unsupported("several forms after one comma");
        }
        Value form = Lists.car(marked.cdr());
        if (marked.car() == Symbol.COMMA_AT) {
            return new Part(Role.SPLICED, form);
        }
        return form.isCallOf("quote") ? new Part(Role.CONSTANT, Lists.nth(1, form)) : new Part(Role.COMPUTED, form);
    }

    private Part nested(Cons marked, int level) {
        return prepend(List.of(new Part(Role.CONSTANT, marked.car())), part(marked.cdr(), level), true);
    }

    private Part vector(LispVector vector, int level) {
        Part list = part(Lists.from(vector.elements()), level);
        Value code = list.content();
        if (list.role() == Role.CONSTANT) {
            return new Part(Role.CONSTANT, new LispVector(Lists.elements(code)));
        }
        if (code.isCallOf("list") || code.isCallOf("append")) {
            return new Part(
                    Role.COMPUTED,
                    new Cons(Symbol.intern(code.isCallOf("list") ? "vector" : "vconcat"), Lists.cdr(code)));
        }
        boolean isVariable = !(code instanceof Cons);
        return new Part(
                Role.COMPUTED,
                isVariable
                        ? Lists.call("vconcat", code)
                        : Lists.call("apply", Lists.call("function", Symbol.intern("vector")), code));
    }

    private Part list(Cons template, int level) {
        List<Part> elements = new ArrayList<>();
        Value tail = template;
        // In (a . ,b) and (a . `b), the mark is the car of the tail.
        while (tail instanceof Cons cell && cell.car() != Symbol.COMMA && cell.car() != Symbol.BACKQUOTE) {
            elements.add(part(cell.car(), level));
            tail = cell.cdr();
        }
        List<Part> run = new ArrayList<>();
        List<Part> leading = null;
        List<Value> appended = new ArrayList<>();
        for (Part element : elements) {
            if (element.role() != Role.SPLICED) {
                run.add(element);
                continue;
            }
            if (leading == null) {
                leading = run;
            } else if (!run.isEmpty()) {
                appended.add(prepend(run, END, false).code());
            }
            appended.add(element.content());
            run = new ArrayList<>();
        }
        Part last = prepend(run, part(tail, level), false);
        return leading == null ? last : prepend(leading, append(appended, last), true);
    }

    private static Part append(List<Value> lists, Part last) {
        if (last.role() != Role.CONSTANT || last.content().isTrue()) {
            lists.add(last.code());
        }
        return new Part(Role.COMPUTED, lists.size() == 1 ? lists.get(0) : Lists.call("append", lists));
    }

    /** Constants at the end join a constant tail. An explicit tail is consed onto even when its code is just nil. */
    private static Part prepend(List<Part> elements, Part tail, boolean explicitTail) {
        int count = elements.size();
        Part rest = tail;
        while (count > 0
                && rest.role() == Role.CONSTANT
                && elements.get(count - 1).role() == Role.CONSTANT) {
            rest = new Part(Role.CONSTANT, new Cons(elements.get(--count).content(), rest.content()));
        }
        if (count == 0) {
            return rest;
        }
        List<Value> operands = new ArrayList<>(
                elements.subList(0, count).stream().map(Part::code).toList());
        if (!explicitTail && rest.role() == Role.CONSTANT && rest.content().isNil()) {
            return new Part(Role.COMPUTED, Lists.call("list", operands));
        }
        operands.add(rest.code());
        return new Part(Role.COMPUTED, Lists.call(count == 1 ? "cons" : "backquote-list*", operands));
    }
}
