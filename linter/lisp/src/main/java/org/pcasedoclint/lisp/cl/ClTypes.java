package org.pcasedoclint.lisp.cl;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.List;
import java.util.Map;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Equality;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.catalog.Catalog;
import org.pcasedoclint.lisp.catalog.SymbolEntry;
import org.pcasedoclint.lisp.eval.Builtin;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.eval.Interpreter;

/** Type specifiers. */
final class ClTypes {
    private static final String EXPANDER = "cl-deftype-handler";
    /** The types whose predicate is not named after them. */
    private static final Map<String, String> PREDICATES = Map.of(
            "null", "null", "atom", "atom", "real", "numberp", "character", "natnump", "base-char", "characterp");

    private final Interpreter lisp;

    ClTypes(Interpreter lisp) {
        this.lisp = lisp;
    }

    static void declare(Declarations table) {
        table.function("cl-typep", 2, 2, call -> Symbol.of(new ClTypes(call.lisp()).holds(call.get(0), call.get(1))));
        table.directMacro("cl-check-type", 2, 3, ClTypes::check);
        table.directMacro("cl-the", 2, 2, ClTypes::the);
        table.directMacro("cl-deftype", 2, MANY, ClTypes::define);
    }

    private static Value check(Call call) {
        Value value = call.eval(0);
        if (!new ClTypes(call.lisp()).holds(value, call.get(1))) {
            throw LispSignal.of("wrong-type-argument", call.has(2) ? call.eval(2) : call.get(1), value, call.get(0));
        }
        return NIL;
    }

    private static Value the(Call call) {
        Value value = call.eval(1);
        if (!new ClTypes(call.lisp()).holds(value, call.get(0))) {
            throw new Unsupported("a value that is not of its declared type");
        }
        return value;
    }

    /** An optional parameter of a type defaults to {@code *}. */
    private static Value define(Call call) {
        List<Value> parameters = call.list(1);
        int optional = parameters.indexOf(Symbol.OPTIONAL);
        for (int index = optional + 1;
                optional >= 0 && index < parameters.size() && !LambdaList.isMarker(parameters.get(index));
                index++) {
            if (parameters.get(index) instanceof Symbol name) {
                parameters.set(index, Lists.of(name, Lists.quote(Symbol.intern("*"))));
            }
        }
        Cons definition =
                ClDefinitions.plainDefinition(new Cons(Lists.from(parameters), Lists.from(call.rest(2))), code -> code);
        call.lisp().properties().put(call.symbol(0), EXPANDER, call.lisp().closure(definition, call.environment()));
        return Builtin.anonymous(
                0,
                MANY,
                use -> use.lisp().funcall(use.lisp().properties().get(call.symbol(0), EXPANDER), use.arguments()));
    }

    boolean holds(Value value, Value type) {
        lisp.budget().enter();
        try {
            if (!((type instanceof Cons compound ? compound.car() : type) instanceof Symbol name)) {
                throw badSpecifier(type);
            }
            List<Value> operands = type instanceof Cons ? Lists.elements(Lists.cdr(type)) : List.of();
            Value expander = lisp.properties().get(name, EXPANDER);
            if (expander.isTrue()) {
                return holds(value, lisp.funcall(expander, operands));
            }
            return type instanceof Cons ? holdsCompound(value, name, operands, type) : holdsNamed(value, name);
        } finally {
            lisp.budget().leave();
        }
    }

    private boolean holdsCompound(Value value, Symbol head, List<Value> operands, Value type) {
        return switch (head.name()) {
            case "and" -> operands.stream().allMatch(part -> holds(value, part));
            case "or" -> operands.stream().anyMatch(part -> holds(value, part));
            case "not" -> !holds(value, Lists.nth(1, type));
            case "member", "eql" -> operands.stream().anyMatch(member -> Equality.eql(member, value));
            case "satisfies" -> lisp.funcall(Lists.nth(1, type), value).isTrue();
            case "integer", "float", "real", "number" ->
                holdsNamed(value, head)
                        && within(value, Lists.nth(1, type), ">")
                        && within(value, Lists.nth(2, type), "<");
            case "list-of" -> throw new Unsupported("the type list-of");
            default -> throw badSpecifier(type);
        };
    }

    private boolean within(Value number, Value bound, String comparison) {
        if (bound.isNil() || bound.isSymbol("*")) {
            return true;
        }
        return (bound instanceof Cons exclusive
                        ? lisp.call(comparison, number, exclusive.car())
                        : lisp.call(comparison + "=", number, bound))
                .isTrue();
    }

    private boolean holdsNamed(Value value, Symbol type) {
        if (type.isNil() || type == Symbol.T) {
            return type.isTrue();
        }
        if (UserTypes.of(lisp).isDefined(type)) {
            return UserTypes.of(lisp).lineage(value).contains(type);
        }
        for (String candidate :
                List.of(PREDICATES.getOrDefault(type.name(), type.name() + "p"), type.name() + "-p", type.name())) {
            if (lisp.functions().get(Symbol.intern(candidate)).isTrue()) {
                return lisp.call(candidate, value).isTrue();
            }
        }
        if (Catalog.nearest(lisp.version())
                .symbol(type.name())
                .filter(SymbolEntry::hasProperties)
                .isPresent()) {
            throw new Unsupported("the type " + type);
        }
        throw LispSignal.error("Unknown type " + type);
    }

    private LispSignal badSpecifier(Value type) {
        return LispSignal.error("Bad type spec: " + lisp.printer().princ(type));
    }
}
