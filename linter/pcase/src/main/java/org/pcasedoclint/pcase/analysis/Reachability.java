package org.pcasedoclint.pcase.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.pcase.analysis.Routes.Condition;
import org.pcasedoclint.pcase.analysis.Routes.Route;
import org.pcasedoclint.pcase.pattern.Pattern;

/**
 * Emacs generates no code for a route through the {@code or}s of a pattern if it can see that no value gets there. This
 * finds the routes that it must keep: those for which some value passes all tests and fails every earlier route.
 */
public final class Reachability {
    private final Map<String, EnumSet<ValueKind>> kinds = new HashMap<>();
    private final Map<String, String> constants = new HashMap<>();
    private final Map<List<String>, Boolean> answers = new HashMap<>();

    private Reachability() {}

    /** The variables on the routes that Emacs surely keeps, if the pattern is that of the first clause. */
    public static Set<Symbol> keptVariables(Pattern pattern) {
        Set<Symbol> variables = new HashSet<>();
        kept(Routes.through(pattern)).forEach(route -> variables.addAll(route.variables()));
        return variables;
    }

    public static boolean keepsEveryRoute(Pattern pattern) {
        List<Route> routes = Routes.through(pattern);
        return !routes.isEmpty()
                && routes.size() < Routes.MAX_ROUTES
                && kept(routes).size() == routes.size();
    }

    /** Whether other tests can show Emacs that the pattern matches. They cannot if it has a variable or a wildcard. */
    public static boolean mayBeDecided(Pattern pattern) {
        if (pattern instanceof Pattern.Or) {
            return pattern.children().stream().anyMatch(Reachability::mayBeDecided);
        }
        return !(pattern instanceof Pattern.Variable || pattern instanceof Pattern.Wildcard)
                && pattern.children().stream().allMatch(Reachability::mayBeDecided);
    }

    private static List<Route> kept(List<Route> routes) {
        List<Route> kept = new ArrayList<>();
        for (int index = 0; index < routes.size(); index++) {
            if (index == 0 || new Reachability().findsValue(routes.get(index), routes.subList(0, index))) {
                kept.add(routes.get(index));
            }
        }
        return kept;
    }

    private boolean findsValue(Route route, List<Route> earlier) {
        return route.conditions().stream().allMatch(condition -> assume(condition, true))
                && Stream.concat(earlier.stream(), route.rivals().stream())
                        .allMatch(other -> other.conditions().stream().anyMatch(condition -> assume(condition, false)));
    }

    /** Narrows the imagined value so that the condition has that outcome. If it cannot, this changes nothing. */
    private boolean assume(Condition condition, boolean holds) {
        if (!holds
                && constants.keySet().stream()
                        .anyMatch(place -> condition.place().startsWith(place + "/"))) {
            // Emacs may work out what a function gives for a constant while it expands.
            return false;
        }
        if (condition instanceof Condition.OfKind test) {
            return narrow(test.place(), holds ? test.kinds() : EnumSet.complementOf(test.kinds()));
        }
        if (condition instanceof Condition.EqualTo test) {
            return assumeEqual(test, holds);
        }
        Condition.Unknown test = (Condition.Unknown) condition;
        // Emacs may call a predicate on a constant while it expands.
        return !constants.containsKey(test.place())
                && answers.computeIfAbsent(List.of(test.place(), test.code()), key -> holds != test.negated())
                        == (holds != test.negated());
    }

    private boolean assumeEqual(Condition.EqualTo test, boolean holds) {
        if (!holds) {
            return !test.printed().equals(constants.get(test.place()));
        }
        return answers.keySet().stream().noneMatch(key -> key.get(0).equals(test.place()))
                && narrow(test.place(), EnumSet.of(test.kind()))
                && constants
                        .computeIfAbsent(test.place(), place -> test.printed())
                        .equals(test.printed());
    }

    private boolean narrow(String place, Set<ValueKind> allowed) {
        EnumSet<ValueKind> remaining = EnumSet.copyOf(kinds.getOrDefault(place, EnumSet.allOf(ValueKind.class)));
        remaining.retainAll(allowed);
        if (!remaining.isEmpty()) {
            kinds.put(place, remaining);
        }
        return !remaining.isEmpty();
    }
}
