package org.pcasedoclint.lisp.cl;

import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.Arrays;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.LispVector;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;

/** The ways in which a loop gathers values. A list that no variable names is built backwards, which is linear. */
enum LoopAccumulation {
    COLLECT("collect", "collecting"),
    APPEND("append", "appending"),
    NCONC("nconc", "nconcing"),
    CONCAT("concat", "concating"),
    VCONCAT("vconcat", "vconcating"),
    SUM("sum", "summing"),
    COUNT("count", "counting"),
    MAXIMIZE("maximize", "maximizing"),
    MINIMIZE("minimize", "minimizing");

    private final String keyword;
    private final String participle;

    LoopAccumulation(String keyword, String participle) {
        this.keyword = keyword;
        this.participle = participle;
    }

    static LoopAccumulation named(String word) {
        return Arrays.stream(values())
                .filter(kind -> kind.keyword.equals(word) || kind.participle.equals(word))
                .findFirst()
                .orElseThrow(() -> new Unsupported("the cl-loop clause " + word));
    }

    Value initial() {
        return switch (this) {
            case COLLECT, APPEND, NCONC, MAXIMIZE, MINIMIZE -> NIL;
            case CONCAT -> LispString.of("");
            case VCONCAT -> LispVector.of();
            case SUM, COUNT -> Fixnum.of(0);
        };
    }

    /** The form for the new value of the variable. */
    Value update(Value variable, Value form, boolean named) {
        return switch (this) {
            case COLLECT ->
                named ? Lists.call("nconc", variable, Lists.call("list", form)) : Lists.call("cons", form, variable);
            case APPEND ->
                named
                        ? Lists.call("append", variable, form)
                        : Lists.call("nconc", Lists.call("reverse", form), variable);
            case NCONC ->
                named
                        ? Lists.call("nconc", variable, form)
                        : Lists.call("nconc", Lists.call("nreverse", form), variable);
            case CONCAT, VCONCAT -> Lists.call(keyword, variable, form);
            case SUM -> Lists.call("+", variable, form);
            case COUNT -> Lists.call("if", form, Lists.call("1+", variable), variable);
            case MAXIMIZE -> Lists.call("if", variable, Lists.call("max", variable, form), form);
            case MINIMIZE -> Lists.call("if", variable, Lists.call("min", variable, form), form);
        };
    }

    Value finish(Value variable) {
        return this == COLLECT || this == APPEND || this == NCONC ? Lists.call("nreverse", variable) : variable;
    }
}
