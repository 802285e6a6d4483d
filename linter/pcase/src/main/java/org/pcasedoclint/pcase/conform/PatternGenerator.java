package org.pcasedoclint.pcase.conform;

import static org.pcasedoclint.pcase.conform.Dice.way;
import static org.pcasedoclint.pcase.conform.Dice.wayIf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Equality;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.Flonum;
import org.pcasedoclint.lisp.LispInteger;
import org.pcasedoclint.lisp.LispRecord;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.LispVector;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.pcase.dialect.Dialect;
import org.pcasedoclint.pcase.dialect.PatternHead;
import org.pcasedoclint.pcase.dialect.PcaseMacro;
import org.pcasedoclint.pcase.dialect.Trait;

/**
 * Generates the text of one pattern, aimed at a value: it matches that value, but for the misses that its style asks
 * for.
 */
final class PatternGenerator {
    /** Emacs's expansion grows exponentially with the number of ways through the {@code or}s of a pattern. */
    private static final int MAX_ROUTES = 6;

    private final Dice dice;
    private final Dialect dialect;
    private final PatternStyle style;
    private final BoundVariables names;
    private final ValueGenerator values;
    private final CodeGenerator code;
    private int parts;
    private int routes = 1;

    PatternGenerator(Dice dice, Dialect dialect, PatternStyle style, BoundVariables names) {
        this.dice = dice;
        this.dialect = dialect;
        this.style = style;
        this.names = names;
        this.values = new ValueGenerator(dice, dialect.version());
        this.code = new CodeGenerator(dice, dialect, values, names);
    }

    String aimedAt(Value target, int depth) {
        Value value = perhapsAnother(target);
        if (++parts > style.size() || depth <= 0) {
            return leaf(value);
        }
        boolean container = value instanceof Cons || value instanceof LispVector;
        return dice.take(List.of(
                way(container ? 2 : 14, () -> leaf(value)),
                wayIf(fitsTemplate(value), container ? 18 : 2, () -> "`" + template(value, depth)),
                way(5, () -> form("and", dice.several(dice.chance(0.05) ? 0 : 2, 3, () -> aimedAt(value, depth - 1)))),
                wayIf(style.branching() && routes * 2 <= MAX_ROUTES, 5, () -> or(value, depth)),
                wayIf(dialect.has(PatternHead.APP), 3, () -> app(value, depth)),
                way(2, () -> let(depth)),
                wayIf(dialect.has(PcaseMacro.DEFMACRO), 1, () -> macro(value, depth)),
                wayIf(
                        style.branching() && dialect.has(PatternHead.SEQ),
                        value instanceof LispRecord ? 20 : 7,
                        () -> extensions().aimedAt(value, depth)),
                wayIf(style.maySignal(), 2, () -> risky(value, depth))));
    }

    /** A pattern whose first test may signal. */
    String risky(Value value, int depth) {
        return dice.take(List.of(
                way(4, () -> "(pred " + code.riskyFunction() + ")"),
                wayIf(dialect.has(PatternHead.APP), 4, () -> "(app " + code.riskyFunction() + " " + quiet(depth) + ")"),
                way(
                        2,
                        () -> "(and " + names.fresh(value) + " (guard (" + dice.pick("car", "1+", "length") + " "
                                + dice.pick(names.all()) + ")))"),
                way(1, () -> "(guard unbound)"),
                way(2, () -> "(let " + quiet(depth) + " " + dice.pick("(car 1)", "(/ 1 0)", "(+ 1 2)") + ")")));
    }

    private String quiet(int depth) {
        return dice.take(List.of(
                way(3, () -> names.fresh(Symbol.NIL)), way(2, () -> "_"), way(2, () -> leaf(values.any(depth - 1)))));
    }

    ExtensionGenerator extensions() {
        return new ExtensionGenerator(dice, dialect, this, names, code);
    }

    String variable(Value value) {
        return style.careless() ? names.add(dice.pick("a0", "a1", "a2"), value) : names.fresh(value);
    }

    private Value perhapsAnother(Value value) {
        return dice.chance(style.missRate()) ? values.any(dice.between(0, 1)) : value;
    }

    private String leaf(Value value) {
        List<BoundVariables.Known> alike = names.where(variable -> Equality.equal(variable.value(), value)
                && (style.missRate() > 0 || Equality.eq(variable.value(), value)));
        return dice.take(List.of(
                way(10, () -> variable(value)),
                wayIf(!alike.isEmpty(), 10, () -> dice.pick(alike).name()),
                way(3, () -> dice.pick("_", "_", "_", "t")),
                way(8, () -> constant(value)),
                way(7, () -> "(pred " + code.predicate(value) + (dice.chance(0.02) ? " surplus)" : ")")),
                way(2, () -> "(guard " + (dice.chance(style.missRate()) ? "nil" : code.condition()) + ")"),
                wayIf(
                        value instanceof Fixnum && (style.branching() || style.maySignal()),
                        2,
                        () -> "(and (pred numberp) (pred (" + dice.pick("<=", ">=", "=") + " " + value + ")))"),
                wayIf(style.careless(), 1, () -> dice.chance(0.2) ? FaultyPatterns.late(dice) : "(guard a0)")));
    }

    private String constant(Value value) {
        boolean selfQuoting = value instanceof LispInteger
                || value instanceof LispString
                || (value instanceof Symbol symbol && symbol.isKeyword());
        if (selfQuoting && dice.chance(0.8)) {
            return ValueGenerator.text(value);
        }
        if (dialect.has(PatternHead.QUOTE)) {
            return ValueGenerator.quoted(value);
        }
        return value instanceof Symbol ? "`" + value : "(pred (equal " + ValueGenerator.quoted(value) + "))";
    }

    private boolean fitsTemplate(Value value) {
        return !(value instanceof LispRecord)
                && (!(value instanceof Flonum) || dialect.has(Trait.FLOAT_TEMPLATE))
                && (!(value instanceof LispVector) || dialect.has(Trait.VECTOR_TEMPLATE));
    }

    private String template(Value value, int depth) {
        if (dialect.has(Trait.BARE_UNQUOTE) && dice.chance(0.02)) {
            return "," + aimedAt(value, depth - 1);
        }
        if (value instanceof LispVector vector) {
            return vector.elements().stream()
                    .map(element -> part(element, depth))
                    .collect(Collectors.joining(" ", "[", "]"));
        }
        if (!(value instanceof Cons list)) {
            return ValueGenerator.text(value);
        }
        List<String> texts = new ArrayList<>(List.of(part(list.car(), depth)));
        Value rest = list.cdr();
        for (; rest instanceof Cons cell && dice.chance(0.88); rest = cell.cdr()) {
            texts.add(part(cell.car(), depth));
        }
        if (rest.isTrue() || dice.chance(0.1)) {
            texts.add(". " + part(rest, depth));
        }
        return "(" + String.join(" ", texts) + ")";
    }

    private String part(Value target, int depth) {
        Value value = perhapsAnother(target);
        return ++parts <= style.size() && fitsTemplate(value) && dice.chance(0.35)
                ? template(value, depth - 1)
                : "," + aimedAt(value, depth - 1);
    }

    private String or(Value value, int depth) {
        int count = Math.min(dice.between(2, dice.between(3, 4)), MAX_ROUTES / routes);
        routes *= count;
        parts += 2;
        int main = dice.between(0, count - 1);
        boolean constants = dice.chance(0.2);
        List<Supplier<String>> branches = IntStream.range(0, count)
                .<Supplier<String>>mapToObj(index -> () -> {
                    Value target = index == main || dice.chance(0.3) ? value : values.any(1);
                    return constants && (!style.careless() || dice.chance(0.7))
                            ? constant(target)
                            : aimedAt(target, depth - 1);
                })
                .toList();
        return form("or", names.branches(branches, main));
    }

    private String app(Value value, int depth) {
        if (value instanceof Fixnum number && dice.chance(0.3)) {
            return "(and (pred integerp) (app (- 10) " + aimedAt(new Fixnum(10 - number.value()), depth - 1) + "))";
        }
        CodeGenerator.Computation function = code.function(value, style.careless());
        return "(app " + function.text() + " " + aimedAt(function.result(), depth - 1) + ")";
    }

    private String let(int depth) {
        CodeGenerator.Computation expression = code.expression(style.careless());
        return "(let " + aimedAt(expression.result(), depth - 1) + " " + expression.text() + ")";
    }

    private String macro(Value value, int depth) {
        if (value instanceof Cons cons && dice.chance(0.6)) {
            return "(pair " + aimedAt(cons.car(), depth - 1) + " " + aimedAt(cons.cdr(), depth - 1) + ")";
        }
        return form("every", dice.several(0, 2, () -> aimedAt(value, depth - 1)));
    }

    static String form(String head, List<String> arguments) {
        return arguments.isEmpty() ? "(" + head + ")" : "(" + head + " " + String.join(" ", arguments) + ")";
    }
}
