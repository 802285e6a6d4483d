package org.pcasedoclint.pcase.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.pcase.pattern.Pattern;

/** Which variables a pattern binds always, sometimes, or twice. All that it may bind is {@link Pattern#variables()}. */
public final class PatternVariables {
    private PatternVariables() {}

    /** An {@code or}, and the variables that some of its branches bind and that a match may leave without a value. */
    public record UnevenOr(Pattern.Or pattern, List<Symbol> variables) {}

    /** The variables that every match binds. */
    public static Set<Symbol> alwaysBound(Pattern pattern) {
        Set<Symbol> bound = new LinkedHashSet<>();
        if (pattern instanceof Pattern.Variable variable) {
            bound.add(variable.source());
        }
        List<Set<Symbol>> parts =
                pattern.children().stream().map(PatternVariables::alwaysBound).toList();
        parts.forEach(bound::addAll);
        if (pattern instanceof Pattern.Or) {
            parts.forEach(bound::retainAll);
        }
        return bound;
    }

    /** The variables that only some matches bind, in source order. */
    public static List<Symbol> sometimesBound(Pattern pattern) {
        Set<Symbol> always = alwaysBound(pattern);
        return pattern.variables().stream()
                .filter(name -> !always.contains(name))
                .toList();
    }

    /** Each {@code or} whose own branches differ in a variable that the rest of the pattern does not bind either. */
    public static List<UnevenOr> unevenOrs(Pattern pattern) {
        List<Symbol> sometimes = sometimesBound(pattern);
        List<UnevenOr> uneven = new ArrayList<>();
        for (Pattern.Or or : pattern.all(Pattern.Or.class).toList()) {
            List<List<Symbol>> branches =
                    or.children().stream().map(Pattern::variables).toList();
            List<Symbol> differing = or.variables().stream()
                    .filter(sometimes::contains)
                    .filter(name -> !branches.stream().allMatch(branch -> branch.contains(name)))
                    .toList();
            if (!differing.isEmpty()) {
                uneven.add(new UnevenOr(or, differing));
            }
        }
        return uneven;
    }

    /** The variables that one match may meet twice, so that they test for equality. */
    static Set<Symbol> repeated(Pattern pattern) {
        Set<Symbol> repeated = new LinkedHashSet<>();
        collect(pattern, repeated);
        return repeated;
    }

    private static Set<Symbol> collect(Pattern pattern, Set<Symbol> repeated) {
        if (pattern instanceof Pattern.Variable variable) {
            return Set.of(variable.source());
        }
        Set<Symbol> met = new HashSet<>();
        for (Pattern child : pattern.children()) {
            for (Symbol name : collect(child, repeated)) {
                if (!met.add(name) && !(pattern instanceof Pattern.Or)) {
                    repeated.add(name);
                }
            }
        }
        return met;
    }
}
