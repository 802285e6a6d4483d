package org.pcasedoclint.pcase.pattern;

import java.util.List;
import java.util.Optional;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.pcase.dialect.Trait;

/** Parses the patterns that take sequences, maps and objects apart. */
final class ExtensionParser {
    private final PatternParser parser;

    ExtensionParser(PatternParser parser) {
        this.parser = parser;
    }

    Pattern.Seq seq(Cons form) {
        List<Value> arguments = Lists.elements(form.cdr());
        int marker = arguments.indexOf(Symbol.REST);
        if (marker < 0) {
            return new Pattern.Seq(form, parser.parseAll(arguments), Optional.empty());
        }
        List<Pattern> elements = parser.parseAll(arguments.subList(0, marker));
        return new Pattern.Seq(form, elements, Optional.of(parser.parse(Lists.nth(marker + 1, form.cdr()))));
    }

    Pattern.MapOf map(Cons form) {
        return new Pattern.MapOf(
                form, Lists.elements(form.cdr()).stream().map(this::lookup).toList());
    }

    Pattern.ClStruct struct(Cons form) {
        if (form.cdr().isNil()) {
            throw Faults.wrongCount(1, 0);
        }
        return new Pattern.ClStruct(form, Lists.nth(1, form), fields(Lists.nthcdr(2, form)));
    }

    Pattern.Eieio eieio(Cons form) {
        return new Pattern.Eieio(form, fields(form.cdr()));
    }

    private Pattern.Lookup lookup(Value entry) {
        if (entry instanceof Cons full) {
            Value fallback = parser.dialect().has(Trait.MAP_DEFAULT) ? Lists.nth(2, full) : Symbol.NIL;
            return new Pattern.Lookup(full.car(), parser.parse(Lists.nth(1, full)), fallback);
        }
        Value pattern = entry instanceof Symbol key
                        && key.isKeyword()
                        && parser.dialect().has(Trait.MAP_KEYWORD_BINDS)
                ? Symbol.intern(key.name().substring(1))
                : entry;
        return new Pattern.Lookup(Lists.quote(entry), parser.parse(pattern), Symbol.NIL);
    }

    private List<Pattern.Field> fields(Value fields) {
        return Lists.elements(fields).stream()
                .map(field -> field instanceof Cons full
                        ? new Pattern.Field(full.car(), parser.parse(Lists.nth(1, full)))
                        : new Pattern.Field(field, parser.parse(field)))
                .toList();
    }
}
