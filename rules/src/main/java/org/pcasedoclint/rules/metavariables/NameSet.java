package org.pcasedoclint.rules.metavariables;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Names of metavariables, among which a name is also found as a plural, a singular or with another number. */
final class NameSet {
    private final Set<String> stems = new HashSet<>();

    NameSet(Stream<String> names) {
        names.forEach(name -> stems.addAll(MetavariableNames.stems(name)));
    }

    static NameSet of(Stream<Mention> mentions) {
        return new NameSet(mentions.map(Mention::name));
    }

    boolean has(String name) {
        return MetavariableNames.stems(name).stream().anyMatch(stems::contains);
    }
}
