package org.pcasedoclint.pcase.match;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;

/** The variables that a pattern has bound so far. It is immutable, so that backtracking need only keep an older one. */
final class Bindings {
    static final Bindings NONE = new Bindings(null, 0);

    private record Link(
            Symbol name,
            Value value,
            boolean doubtful,
            @Nullable Link older) {}

    private final @Nullable Link newest;
    private final int size;

    private Bindings(@Nullable Link newest, int size) {
        this.newest = newest;
        this.size = size;
    }

    /** A binding is doubtful if Emacs may take another branch of an {@code or}, which does not make it. */
    Bindings with(Symbol name, Value value, boolean doubtful) {
        return new Bindings(new Link(name, value, doubtful, newest), size + 1);
    }

    void requireCertain(Collection<Symbol> names) {
        for (Link link = newest; link != null; link = link.older()) {
            if (link.doubtful() && names.contains(link.name())) {
                throw Unspecified.OR_VARIABLE.skip();
            }
        }
    }

    int size() {
        return size;
    }

    Optional<Value> get(Symbol name) {
        for (Link link = newest; link != null; link = link.older()) {
            if (link.name() == name) {
                return Optional.of(link.value());
            }
        }
        return Optional.empty();
    }

    /** Those of the names that are bound, in the order given. */
    Map<Symbol, Value> select(List<Symbol> names) {
        Map<Symbol, Value> all = new LinkedHashMap<>();
        for (Link link = newest; link != null; link = link.older()) {
            all.put(link.name(), link.value());
        }
        Map<Symbol, Value> selected = new LinkedHashMap<>();
        for (Symbol name : names) {
            Optional.ofNullable(all.get(name)).ifPresent(value -> selected.put(name, value));
        }
        return selected;
    }
}
