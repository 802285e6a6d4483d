package org.pcasedoclint.pcase.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.pcase.pattern.Pattern;
import org.pcasedoclint.pcase.pattern.PatternVisitor;

/** Spells out each way through the {@code or}s of a pattern, as conditions on named places in the value. */
final class Routes implements PatternVisitor<List<Routes.Route>> {
    /** Routes multiply, and no pattern that a person wrote has more, or more parts, than this. */
    private static final int MAX_SIZE = 256;

    private static final List<Route> UNCONDITIONAL = List.of(new Route(List.of(), List.of()));

    private final String place;

    record Route(List<Condition> conditions, List<Symbol> variables) {
        Route then(Route next) {
            return new Route(
                    Stream.concat(conditions.stream(), next.conditions.stream()).toList(),
                    Stream.concat(variables.stream(), next.variables.stream()).toList());
        }
    }

    sealed interface Condition {
        record OfKind(String place, EnumSet<ValueKind> kinds) implements Condition {}

        record EqualTo(String place, ValueKind kind, String printed) implements Condition {}

        /** A test of which nothing is known but that the same code gives the same answer. */
        record Unknown(String place, String code, boolean negated) implements Condition {}
    }

    private Routes(String place) {
        this.place = place;
    }

    /** The routes in the order in which they are tried; only the first ones if there are very many, none if it is huge. */
    static List<Route> through(Pattern pattern) {
        return pattern.nodes().size() > MAX_SIZE ? List.of() : pattern.accept(new Routes(""));
    }

    @Override
    public List<Route> wildcard(Pattern.Wildcard pattern) {
        return UNCONDITIONAL;
    }

    @Override
    public List<Route> dontCare(Pattern.DontCare pattern) {
        return UNCONDITIONAL;
    }

    @Override
    public List<Route> variable(Pattern.Variable pattern) {
        return List.of(new Route(List.of(), List.of(pattern.source())));
    }

    @Override
    public List<Route> constant(Pattern.Constant pattern) {
        Value value = pattern.value();

        return value.isNil() || value == Symbol.T
                ? ofKind(ValueKind.of(value))
                : given(new Condition.EqualTo(place, ValueKind.of(value), value.toString()));
    }

    @Override
    public List<Route> pred(Pattern.Pred pattern) {
        return given(ValueKind.acceptedBy(pattern.function())
                .<Condition>map(kinds -> new Condition.OfKind(place, kinds))
                .orElseGet(() -> unknown(pattern.function())));
    }

    private Condition unknown(Value function) {
        Value positive = function;
        boolean negated = false;
        for (int depth = 0;
                depth < MAX_SIZE && positive.isCallOf("not") && ((Cons) positive).cdr() instanceof Cons rest;
                depth++) {
            positive = rest.car();
            negated = !negated;
        }
        return new Condition.Unknown(place, positive.toString(), negated);
    }

    @Override
    public List<Route> guard(Pattern.Guard pattern) {
        return given(new Condition.Unknown("guard", pattern.condition().toString(), false));
    }

    @Override
    public List<Route> app(Pattern.App pattern) {
        return at(pattern.function().toString(), pattern.pattern());
    }

    @Override
    public List<Route> let(Pattern.Let pattern) {
        return at("let " + pattern.expression(), pattern.pattern());
    }

    @Override
    public List<Route> and(Pattern.And pattern) {
        return sequence(
                pattern.children().stream().map(part -> part.accept(this)).toList());
    }

    @Override
    public List<Route> or(Pattern.Or pattern) {
        return pattern.children().stream()
                .flatMap(branch -> branch.accept(this).stream())
                .limit(MAX_SIZE)
                .toList();
    }

    @Override
    public List<Route> listTemplate(Pattern.ListTemplate pattern) {
        return sequence(List.of(
                ofKind(ValueKind.CONS), at("car-safe", pattern.elements().get(0)), at("cdr-safe", pattern.rest())));
    }

    @Override
    public List<Route> vectorTemplate(Pattern.VectorTemplate pattern) {
        String length = Integer.toString(pattern.children().size());
        Condition sized = new Condition.EqualTo(place + "/length", ValueKind.INTEGER, length);
        return sequence(List.of(ofKind(ValueKind.VECTOR), given(sized), parts("aref", pattern.children())));
    }

    @Override
    public List<Route> expansion(Pattern.Expansion pattern) {
        return pattern.pattern().accept(this);
    }

    @Override
    public List<Route> extension(Pattern.Extension pattern) {
        if (pattern instanceof Pattern.Rx) {
            List<Route> found =
                    given(new Condition.Unknown(place, pattern.code().toString(), false));
            return sequence(List.of(
                    ofKind(ValueKind.STRING), found, parts(pattern.code().toString(), pattern.children())));
        }
        if (pattern instanceof Pattern.RadixTreeLeaf leaf) {
            return leaf(leaf.pattern());
        }
        // Which tests two such patterns share is up to their library, so none counts as one that can fail alone.
        Value family = pattern instanceof Pattern.ClType || pattern instanceof Pattern.ClStruct
                ? ((Cons) ((Cons) pattern.source()).cdr()).car()
                : ((Cons) pattern.source()).car();
        List<Route> ofType = given(new Condition.Unknown(place, family.toString(), false));
        return sequence(List.of(ofType, parts(family.toString(), pattern.children())));
    }

    @Override
    public List<Route> invalid(Pattern.Invalid pattern) {
        return UNCONDITIONAL;
    }

    private List<Route> leaf(Pattern content) {
        List<Route> marked = sequence(List.of(
                ofKind(ValueKind.CONS),
                at("car-safe", new Pattern.Constant(Symbol.T, Symbol.T)),
                at("cdr-safe", content)));
        Condition isAtom = new Condition.OfKind(place, EnumSet.complementOf(EnumSet.of(ValueKind.CONS)));
        return Stream.concat(marked.stream(), sequence(List.of(given(isAtom), content.accept(this))).stream())
                .toList();
    }

    private List<Route> parts(String accessor, List<Pattern> patterns) {
        List<List<Route>> parts = new ArrayList<>();
        patterns.forEach(part -> parts.add(at(accessor + " " + parts.size(), part)));
        return sequence(parts);
    }

    private List<Route> at(String accessor, Pattern pattern) {
        return pattern.accept(new Routes(place + "/" + accessor));
    }

    private List<Route> ofKind(ValueKind kind) {
        return given(new Condition.OfKind(place, EnumSet.of(kind)));
    }

    private static List<Route> given(Condition condition) {
        return List.of(new Route(List.of(condition), List.of()));
    }

    private static List<Route> sequence(List<List<Route>> parts) {
        List<Route> routes = UNCONDITIONAL;
        for (List<Route> part : parts) {
            routes = routes.stream()
                    .flatMap(route -> part.stream().map(route::then))
                    .limit(MAX_SIZE)
                    .toList();
        }
        return routes;
    }
}
