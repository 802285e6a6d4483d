package org.pcasedoclint.pcase.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;

/** A parsed pattern. Two nodes in different places may be {@code equals}; tell them apart by identity. */
public sealed interface Pattern {
    /** The very datum that this node was parsed from. Inside a backquote, that is the part of the template. */
    Value source();

    <R> R accept(PatternVisitor<R> visitor);

    /** The sub-patterns, in source order. */
    default List<Pattern> children() {
        return List.of();
    }

    /** The Lisp code in this node itself: expressions, and the FUN of {@code pred} and {@code app}. */
    default List<Value> code() {
        return List.of();
    }

    /** This node and all below it, parents first, in source order. */
    default List<Pattern> nodes() {
        List<Pattern> nodes = new ArrayList<>();
        collect(this, nodes);
        return nodes;
    }

    /** The variables that the pattern may bind, in source order, each once. */
    default List<Symbol> variables() {
        return all(Variable.class).map(Variable::source).distinct().toList();
    }

    default List<Invalid> faults() {
        return all(Invalid.class).toList();
    }

    /** The nodes of one kind, this one included, in source order. */
    default <P extends Pattern> Stream<P> all(Class<P> kind) {
        return nodes().stream().filter(kind::isInstance).map(kind::cast);
    }

    private static void collect(Pattern pattern, List<Pattern> nodes) {
        nodes.add(pattern);
        for (Pattern child : pattern.children()) {
            collect(child, nodes);
        }
    }

    /** {@code _}, or the deprecated {@code t}. */
    record Wildcard(Symbol source) implements Pattern {
        public boolean isDeprecated() {
            return source == Symbol.T;
        }

        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.wildcard(this);
        }
    }

    /** {@code pcase--dontcare}: a promise that matching never gets here. */
    record DontCare(Symbol source) implements Pattern {
        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.dontCare(this);
        }
    }

    /** A symbol, which binds the value or, if this pattern has bound it already, compares with it. */
    record Variable(Symbol source) implements Pattern {
        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.variable(this);
        }
    }

    /** A quoted value, a keyword, an integer, a string, or an atom in a template. */
    record Constant(Value source, Value value) implements Pattern {
        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    /** {@code (pred FUN)}. */
    record Pred(Value source, Value function) implements Pattern {
        @Override
        public List<Value> code() {
            return List.of(function);
        }

        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.pred(this);
        }
    }

    /** {@code (guard E)}. */
    record Guard(Value source, Value condition) implements Pattern {
        @Override
        public List<Value> code() {
            return List.of(condition);
        }

        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.guard(this);
        }
    }

    /** {@code (app FUN P)}. */
    record App(Value source, Value function, Pattern pattern) implements Pattern {
        @Override
        public List<Pattern> children() {
            return List.of(pattern);
        }

        @Override
        public List<Value> code() {
            return List.of(function);
        }

        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.app(this);
        }
    }

    /** {@code (let P E)}. */
    record Let(Value source, Pattern pattern, Value expression) implements Pattern {
        @Override
        public List<Pattern> children() {
            return List.of(pattern);
        }

        @Override
        public List<Value> code() {
            return List.of(expression);
        }

        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.let(this);
        }
    }

    /** {@code (and P...)}. */
    record And(Value source, List<Pattern> children) implements Pattern {
        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.and(this);
        }
    }

    /** {@code (or P...)}; the children are its branches. */
    record Or(Value source, List<Pattern> children) implements Pattern {
        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.or(this);
        }
    }

    /** A template of one or more conses. The tail of a proper list is the constant nil. */
    record ListTemplate(Value source, List<Pattern> elements, Pattern tail) implements Pattern {
        /** The pattern for the cdr. If it is a template, it has the source of this one. */
        public Pattern rest() {
            return elements.size() == 1 ? tail : new ListTemplate(source, elements.subList(1, elements.size()), tail);
        }

        @Override
        public List<Pattern> children() {
            return Stream.concat(elements.stream(), Stream.of(tail)).toList();
        }

        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.listTemplate(this);
        }
    }

    /** A template for a vector; the children are its elements. */
    record VectorTemplate(Value source, List<Pattern> children) implements Pattern {
        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.vectorTemplate(this);
        }
    }

    /** A use of a {@code pcase-defmacro}, with the pattern that it stands for. */
    record Expansion(Value source, Pattern pattern) implements Pattern {
        @Override
        public List<Pattern> children() {
            return List.of(pattern);
        }

        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.expansion(this);
        }
    }

    /** A datum that stands where a pattern should. */
    record Invalid(Value source, Fault fault) implements Pattern {
        @Override
        public <R> R accept(PatternVisitor<R> visitor) {
            return visitor.invalid(this);
        }
    }

    /** A pattern that a library defines: a test of the value's type, then a pattern for some of its parts. */
    sealed interface Extension extends Pattern {
        @Override
        default <R> R accept(PatternVisitor<R> visitor) {
            return visitor.extension(this);
        }
    }

    /** {@code (cl-type T)}. */
    record ClType(Value source, Value type) implements Extension {}

    /** A slot of a struct or an EIEIO object, and the pattern that its value meets. */
    record Field(Value slot, Pattern pattern) {}

    /** {@code (cl-struct T F...)}. */
    record ClStruct(Value source, Value type, List<Field> fields) implements Extension {
        @Override
        public List<Pattern> children() {
            return fields.stream().map(Field::pattern).toList();
        }
    }

    /** {@code (eieio F...)}. */
    record Eieio(Value source, List<Field> fields) implements Extension {
        @Override
        public List<Pattern> children() {
            return fields.stream().map(Field::pattern).toList();
        }
    }

    /** {@code (seq P... [&rest R])}. */
    record Seq(Value source, List<Pattern> elements, Optional<Pattern> rest) implements Extension {
        @Override
        public List<Pattern> children() {
            return Stream.concat(elements.stream(), rest.stream()).toList();
        }
    }

    /** One lookup of a {@code map} pattern. The key and the fallback are expressions. */
    record Lookup(Value key, Pattern pattern, Value fallback) {}

    /** {@code (map K...)}. */
    record MapOf(Value source, List<Lookup> lookups) implements Extension {
        @Override
        public List<Pattern> children() {
            return lookups.stream().map(Lookup::pattern).toList();
        }

        @Override
        public List<Value> code() {
            return lookups.stream()
                    .flatMap(lookup -> Stream.of(lookup.key(), lookup.fallback()))
                    .toList();
        }
    }

    /**
     * {@code (rx R...)}.
     *
     * @param children the patterns for the groups that {@code let} names, in the order of their numbers
     */
    record Rx(Value source, List<Value> forms, List<Pattern> children, List<Value> code) implements Extension {}

    /** {@code (radix-tree-leaf P)}. */
    record RadixTreeLeaf(Value source, Pattern pattern) implements Extension {
        @Override
        public List<Pattern> children() {
            return List.of(pattern);
        }
    }
}
