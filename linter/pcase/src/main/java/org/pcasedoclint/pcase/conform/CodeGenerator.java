package org.pcasedoclint.pcase.conform;

import static org.pcasedoclint.pcase.conform.Dice.way;
import static org.pcasedoclint.pcase.conform.Dice.wayIf;

import java.util.List;
import java.util.function.Predicate;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.Flonum;
import org.pcasedoclint.lisp.LispArray;
import org.pcasedoclint.lisp.LispInteger;
import org.pcasedoclint.lisp.LispNumber;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.LispVector;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.pcase.dialect.Dialect;
import org.pcasedoclint.pcase.dialect.Trait;

/**
 * Generates the Lisp code in patterns: tests that hold for a given value, and functions with the result that they give.
 */
final class CodeGenerator {
    /** A type, by the name of its predicate and by its name for {@code cl-type}. */
    record Type(String predicate, String specifier, Predicate<Value> holds) {}

    /** A FUN or an expression, and what it gives. */
    record Computation(String text, Value result) {}

    static final List<Type> TYPES = List.of(
            new Type("integerp", "integer", LispInteger.class::isInstance),
            new Type("floatp", "float", Flonum.class::isInstance),
            new Type("numberp", "number", LispNumber.class::isInstance),
            new Type("stringp", "string", LispString.class::isInstance),
            new Type("symbolp", "symbol", Symbol.class::isInstance),
            new Type("keywordp", "keyword", value -> value instanceof Symbol symbol && symbol.isKeyword()),
            new Type("booleanp", "boolean", value -> value.isNil() || value == Symbol.T),
            new Type("null", "null", Value::isNil),
            new Type("consp", "cons", Cons.class::isInstance),
            new Type("listp", "list", Value::isList),
            new Type("atom", "atom", value -> !(value instanceof Cons)),
            new Type("vectorp", "vector", LispVector.class::isInstance),
            new Type("arrayp", "array", LispArray.class::isInstance),
            new Type("sequencep", "sequence", value -> value.isList() || value instanceof LispArray));

    private final Dice dice;
    private final Dialect dialect;
    private final ValueGenerator values;
    private final BoundVariables names;

    CodeGenerator(Dice dice, Dialect dialect, ValueGenerator values, BoundVariables names) {
        this.dice = dice;
        this.dialect = dialect;
        this.values = values;
        this.names = names;
    }

    Type type(Value value, boolean holds) {
        return dice.pick(
                TYPES.stream().filter(type -> type.holds().test(value) == holds).toList());
    }

    /** A FUN that holds for the value, and signals for none. */
    String predicate(Value value) {
        String quoted = ValueGenerator.quoted(value);
        boolean negates = dialect.has(Trait.NOT_FUNCTION);
        return dice.take(List.of(
                way(10, () -> type(value, true).predicate()),
                way(1, () -> "(" + type(value, true).predicate() + ")"),
                way(2, () -> "(equal " + quoted + ")"),
                way(1, () -> "(funcall #'" + type(value, true).predicate() + ")"),
                way(2, () -> "(lambda (it) (not (" + type(value, false).predicate() + " it)))"),
                wayIf(value.isTrue(), 1, () -> dice.pick("identity", "(and t)", "known-p")),
                wayIf(negates, 4, () -> "(not " + type(value, false).predicate() + ")"),
                wayIf(negates, 1, () -> "(not " + dice.pick("(eq 'elk)", "ignore", "(lambda (it) (eq it 'elk))") + ")"),
                wayIf(negates, 1, () -> "(not (not " + type(value, true).predicate() + "))"),
                wayIf(dialect.has(Trait.PLACEHOLDER), 2, () -> "(member _ (list 'hen " + quoted + "))"),
                wayIf(
                        dialect.has(Trait.PLACEHOLDER) && value instanceof Symbol,
                        2,
                        () -> "(memq _ '(hen " + ValueGenerator.text(value) + "))"),
                wayIf(
                        !visible().isEmpty(),
                        3,
                        () -> "(lambda (it) (or (equal it " + quoted + ") " + condition() + "))")));
    }

    /** A FUN that signals for many values, or in some versions. */
    String riskyFunction() {
        return dice.pick(
                "zerop",
                "car",
                "cdr",
                "1+",
                "length",
                "(< 1)",
                "(nth 1)",
                "(/ 6)",
                "symbol-name",
                "#'consp",
                "'consp",
                "(< _ 3)",
                "(list _ 0 _)",
                "(list (car _))",
                "(not zerop)",
                "(not stringp)",
                "no-such-function",
                "(lambda (it) (aref it 1))",
                "(lambda () t)",
                "(string-match \"o\")");
    }

    /** An expression that holds if the variables have the values that they are meant to have. */
    String condition() {
        if (visible().isEmpty() || dice.chance(0.1)) {
            return dice.pick("t", "0", "(< 1 2)");
        }
        BoundVariables.Known variable = dice.pick(visible());
        return dice.chance(0.5)
                ? "(equal " + variable.name() + " " + ValueGenerator.quoted(variable.value()) + ")"
                : "(" + type(variable.value(), true).predicate() + " " + variable.name() + ")";
    }

    /** A FUN that signals for no value. */
    Computation function(Value value, boolean careless) {
        Value car = value instanceof Cons cons ? cons.car() : Symbol.NIL;
        Value cdr = value instanceof Cons cons ? cons.cdr() : Symbol.NIL;
        return dice.take(List.of(
                way(3, () -> new Computation("car-safe", car)),
                way(3, () -> new Computation("cdr-safe", cdr)),
                way(1, () -> new Computation("identity", value)),
                way(1, () -> new Computation("list", Lists.of(value))),
                way(1, () -> new Computation("(list '_)", Lists.of(Symbol.intern("_"), value))),
                way(1, () -> new Computation("(lambda (it) (vector it 0))", LispVector.of(value, Fixnum.of(0)))),
                way(1, () -> new Computation(type(value, false).predicate(), Symbol.NIL)),
                wayIf(
                        dialect.has(Trait.NOT_FUNCTION),
                        1,
                        () -> new Computation("(not " + type(value, false).predicate() + ")", Symbol.T)),
                wayIf(
                        dialect.has(Trait.PLACEHOLDER),
                        2,
                        () -> new Computation("(list _ 0 _)", Lists.of(value, Fixnum.of(0), value))),
                way(3, () -> {
                    Computation first = expression(careless);
                    return new Computation("(list " + first.text() + ")", Lists.of(first.result(), value));
                })));
    }

    /** Code that uses a variable is made unique by a number, and uses none that an {@code or} binds. */
    Computation expression(boolean careless) {
        List<BoundVariables.Known> usable =
                names.where(variable -> careless || !(variable.hidden() || variable.inBranch()));
        if (usable.isEmpty() || dice.chance(0.5)) {
            Value constant = values.any(dice.between(0, 1));
            return new Computation(ValueGenerator.quoted(constant), constant);
        }
        BoundVariables.Known variable = dice.pick(usable);
        String tag = careless ? "0" : Integer.toString(dice.between(10, 9999));
        return new Computation("(progn " + tag + " " + variable.name() + ")", variable.value());
    }

    private List<BoundVariables.Known> visible() {
        return names.where(variable -> !variable.hidden());
    }
}
