package org.pcasedoclint.pcase.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.LispVector;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.pcase.dialect.Dialect;
import org.pcasedoclint.pcase.pattern.PatternParser;

/**
 * Finds the calls of the pcase family in code. Quoted data is not code, and in a backquote only what follows a comma
 * is.
 */
public final class PcaseForms {
    private final List<PcaseForm> found = new ArrayList<>();
    private final Set<Value> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Part> pending = new ArrayDeque<>();

    /** A datum, and how many backquotes around it no comma has undone. */
    private record Part(Value datum, int level) {}

    private PcaseForms() {}

    /** The calls, outer ones first, those in the code of patterns included. */
    public static List<PcaseForm> in(Value code) {
        PcaseForms search = new PcaseForms();
        search.pending.push(new Part(code, 0));
        while (!search.pending.isEmpty()) {
            search.visit(search.pending.pop());
        }
        return List.copyOf(search.found);
    }

    private void visit(Part part) {
        if (part.datum() instanceof Cons form && seen.add(form)) {
            if (part.level() == 0) {
                visitCode(form);
            } else {
                visitTemplate(form, part.level());
            }
        } else if (part.datum() instanceof LispVector vector && part.level() > 0 && seen.add(vector)) {
            schedule(vector.elements(), part.level());
        }
    }

    private void visitTemplate(Cons form, int level) {
        if (form.car() == Symbol.COMMA || form.car() == Symbol.COMMA_AT) {
            schedule(Lists.elementsOrNone(form.cdr()), level - 1);
        } else if (form.car() == Symbol.BACKQUOTE) {
            schedule(Lists.elementsOrNone(form.cdr()), level + 1);
        } else {
            schedule(List.of(form.car(), form.cdr()), level);
        }
    }

    private void visitCode(Cons form) {
        Optional<PcaseForm> call = PcaseForm.of(form);
        if (call.isPresent()) {
            found.add(call.get());
            schedule(call.get().code(), 0);
            schedule(
                    call.get().clauses().stream()
                            .flatMap(PcaseForms::codeOfPattern)
                            .toList(),
                    0);
        } else if (form.car() == Symbol.BACKQUOTE) {
            schedule(Lists.elementsOrNone(form.cdr()), 1);
        } else {
            schedule(subforms(form), 0);
        }
    }

    /** Leaves out the places where a list that starts with a variable named like a macro could pass for a call. */
    private static List<Value> subforms(Cons form) {
        List<Value> parts = Lists.elementsOrNone(form);
        return switch (Lists.headName(form)) {
            case "quote", "declare", "declare-function" -> List.of();
            case "lambda" -> from(2, parts);
            case "defun", "defmacro", "defsubst", "cl-defun", "cl-defmacro" -> from(3, parts);
            case "let", "let*" ->
                Stream.concat(
                                parts.stream().skip(1).limit(1).flatMap(PcaseForms::initialValues),
                                from(2, parts).stream())
                        .toList();
            default -> parts;
        };
    }

    private static Stream<Value> initialValues(Value bindings) {
        return Lists.elementsOrNone(bindings).stream()
                .flatMap(binding -> from(1, Lists.elementsOrNone(binding)).stream());
    }

    private static Stream<Value> codeOfPattern(PcaseForm.Clause clause) {
        return PatternParser.parseIfBounded(clause.pattern(), Dialect.of(EmacsVersion.NEWEST)).stream()
                .flatMap(pattern -> pattern.nodes().stream())
                .flatMap(node -> node.code().stream());
    }

    private void schedule(List<Value> data, int level) {
        for (int index = data.size() - 1; index >= 0; index--) {
            pending.push(new Part(data.get(index), level));
        }
    }

    private static List<Value> from(int start, List<Value> values) {
        return values.subList(Math.min(start, values.size()), values.size());
    }
}
