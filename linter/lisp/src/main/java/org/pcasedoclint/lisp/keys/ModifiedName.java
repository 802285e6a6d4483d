package org.pcasedoclint.lisp.keys;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;

/** The name of a key or event, split into its modifier prefixes and the rest. */
record ModifiedName(Set<Modifier> modifiers, String base) {
    static ModifiedName parse(String name, List<Modifier> candidates) {
        Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        int start = 0;
        Optional<Modifier> next = Modifier.prefixAt(name, start, candidates);
        while (next.isPresent()) {
            if (!modifiers.add(next.get())) {
                throw new Unsupported("a key with the same modifier twice");
            }
            start += next.get().prefix.length();
            next = Modifier.prefixAt(name, start, candidates);
        }
        return new ModifiedName(modifiers, name.substring(start));
    }

    static ModifiedName ofEvent(Symbol event) {
        ModifiedName named = parse(event.name(), List.of(Modifier.values()));
        if (named.base.startsWith("up-") || named.base.startsWith("wheel-") || named.base.endsWith("-")) {
            throw new Unsupported("the modifiers of the event " + event);
        }
        return named;
    }

    int bits() {
        return modifiers.stream().mapToInt(modifier -> modifier.bit).sum();
    }

    /** The event, with its prefixes in their canonical order. */
    Symbol symbol() {
        return Symbol.intern(String.join(
                        "",
                        modifiers.stream()
                                .sorted()
                                .map(modifier -> modifier.prefix)
                                .toList())
                + base);
    }
}
