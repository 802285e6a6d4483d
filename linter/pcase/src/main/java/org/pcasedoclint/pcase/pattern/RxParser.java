package org.pcasedoclint.pcase.pattern;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;

/** Parses one {@code rx} pattern into a plain {@code rx} call, in which each name has become a group number. */
final class RxParser {
    private static final Set<String> HEADS_OF_CODE = Set.of("literal", "regexp", "regex", "eval");

    private final PatternParser parser;
    private final Map<Value, Integer> groups = new LinkedHashMap<>();

    RxParser(PatternParser parser) {
        this.parser = parser;
    }

    Pattern.Rx parse(Cons form) {
        Value regexp = new Cons(form.car(), numberAll(form.cdr()));
        return new Pattern.Rx(form, regexp, parser.parseAll(List.copyOf(groups.keySet())));
    }

    private Value numberAll(Value forms) {
        List<Value> numbered = new ArrayList<>();
        parser.budget().enter();
        try {
            for (Value form : Lists.elements(forms)) {
                parser.budget().allocate(1);
                numbered.add(number(form));
            }
        } finally {
            parser.budget().leave();
        }
        return Lists.from(numbered);
    }

    private Value number(Value datum) {
        if (!(datum instanceof Cons form) || !Lists.isProper(form) || holdsCode(form)) {
            return datum;
        }
        if (form.car().isSymbol("let") && form.cdr() instanceof Cons named) {
            Fixnum group = Fixnum.of(groups.computeIfAbsent(named.car(), name -> groups.size() + 1));
            return new Cons(Symbol.intern("group-n"), new Cons(group, numberAll(named.cdr())));
        }
        if (form.car().isSymbol("backref") && Lists.nth(1, form) instanceof Symbol name) {
            return Lists.of(form.car(), groupOf(name));
        }
        return new Cons(form.car(), numberAll(form.cdr()));
    }

    private Fixnum groupOf(Symbol name) {
        Integer group = groups.get(name);
        if (group == null) {
            throw LispSignal.error("backref names " + name + ", which no earlier let does");
        }
        return Fixnum.of(group);
    }

    private static boolean holdsCode(Cons form) {
        return form.car() instanceof Symbol head && HEADS_OF_CODE.contains(head.name());
    }
}
