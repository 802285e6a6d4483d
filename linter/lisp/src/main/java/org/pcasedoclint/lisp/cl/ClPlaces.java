package org.pcasedoclint.lisp.cl;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.forms.Place;
import org.pcasedoclint.lisp.forms.PlaceForms;
import org.pcasedoclint.lisp.forms.Places;

/** The macros of cl-lib that update places. */
final class ClPlaces {
    private ClPlaces() {}

    static void declare(Declarations table) {
        declareCounter(table, "cl-incf", "+");
        declareCounter(table, "cl-decf", "-");
        table.directMacro("cl-pushnew", 2, MANY, ClPlaces::pushNew);
        table.directMacro("cl-psetq", 0, MANY, ClPlaces::setInParallel);
        table.directMacro("cl-psetf", 0, MANY, ClPlaces::setInParallel);
        table.directMacro("cl-rotatef", 0, MANY, ClPlaces::rotate);
        table.directMacro("cl-shiftf", 1, MANY, ClPlaces::shift);
        table.directMacro("cl-callf", 2, MANY, call -> update(call, 1));
        table.directMacro("cl-callf2", 3, MANY, call -> update(call, 2));
        table.directMacro("cl-remf", 2, 2, ClPlaces::removeProperty);
        table.directMacro("cl-letf", 1, MANY, ClPlaces::letf);
        table.equivalentMacro("cl-letf*", 1, MANY, ClPlaces::letfStar);
    }

    private static void declareCounter(Declarations table, String name, String operator) {
        table.directMacro(name, 1, 2, call -> {
                    Place place = Places.of(call, 0);
                    return place.set(
                            call.lisp().call(operator, place.get(), call.has(1) ? call.eval(1) : Fixnum.of(1)));
                })
                .expandingTo(call -> PlaceForms.assignment(
                        call,
                        0,
                        Lists.call(
                                call.has(1) ? operator : "1" + operator,
                                call.has(1) ? call.arguments() : List.of(call.get(0)))));
    }

    private static Value pushNew(Call call) {
        Value element = call.eval(0);
        Place place = Places.of(call, 1);
        List<Value> operands = new ArrayList<>(List.of(Lists.quote(element), Lists.quote(place.get())));
        operands.addAll(call.rest(2));
        return place.set(call.lisp().eval(Lists.call("cl-adjoin", operands), call.environment()));
    }

    private static Value setInParallel(Call call) {
        if (call.count() % 2 != 0) {
            throw new Unsupported("a place without a value");
        }
        List<Place> places = new ArrayList<>();
        List<Value> values = new ArrayList<>();
        for (int index = 0; index < call.count(); index += 2) {
            places.add(Places.of(call, index));
            values.add(call.eval(index + 1));
        }
        setAll(places, values);
        return NIL;
    }

    private static Value rotate(Call call) {
        List<Place> places = places(call, call.count());
        List<Value> values = valuesOf(places);
        Collections.rotate(values, -1);
        setAll(places, values);
        return NIL;
    }

    private static Value shift(Call call) {
        List<Place> places = places(call, call.count() - 1);
        List<Value> values = valuesOf(places);
        values.add(call.eval(call.count() - 1));
        setAll(places, values.subList(1, values.size()));
        return values.get(0);
    }

    private static Value update(Call call, int placeIndex) {
        List<Value> form = new ArrayList<>(call.arguments());
        Place place = Places.of(call, placeIndex);
        form.set(placeIndex, Lists.quote(place.get()));
        return place.set(call.lisp().eval(Lists.from(form), call.environment()));
    }

    private static Value removeProperty(Call call) {
        Place place = Places.of(call, 0);
        return Symbol.of(ClLists.removeProperty(place, call.eval(1), call.budget()));
    }

    private static Value letf(Call call) {
        List<Value> bindings = call.list(0);
        List<Place> places = new ArrayList<>();
        List<Value> newValues = new ArrayList<>();
        List<Value> variables = new ArrayList<>();
        Places resolver = new Places(call.lisp(), call.environment());
        for (Value binding : bindings) {
            Place place = resolver.of(Lists.car(binding));
            Value value = Lists.cdr(binding).isNil()
                    ? place.get()
                    : call.lisp().eval(Lists.nth(1, binding), call.environment());
            if (Lists.car(binding) instanceof Symbol variable
                    && call.environment().symbolMacro(variable) == null) {
                variables.add(Lists.of(variable, Lists.quote(value)));
            } else {
                places.add(place);
                newValues.add(value);
            }
        }
        List<Value> oldValues = valuesOf(places);
        try {
            setAll(places, newValues);
            return call.lisp()
                    .eval(
                            Lists.call("let", Lists.from(variables), Lists.call("progn", call.rest(1))),
                            call.environment());
        } finally {
            setAll(places, oldValues);
        }
    }

    private static Value letfStar(Call call) {
        Value form = Lists.call("progn", call.rest(1));
        List<Value> bindings = call.list(0);
        for (int index = bindings.size() - 1; index >= 0; index--) {
            form = Lists.call("cl-letf", Lists.of(bindings.get(index)), form);
        }
        return form;
    }

    private static List<Place> places(Call call, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> Places.of(call, index))
                .toList();
    }

    private static List<Value> valuesOf(List<Place> places) {
        return new ArrayList<>(places.stream().map(Place::get).toList());
    }

    private static void setAll(List<Place> places, List<Value> values) {
        for (int index = 0; index < places.size(); index++) {
            places.get(index).set(values.get(index));
        }
    }
}
