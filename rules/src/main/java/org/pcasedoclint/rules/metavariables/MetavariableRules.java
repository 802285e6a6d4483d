package org.pcasedoclint.rules.metavariables;

import java.util.List;
import org.pcasedoclint.engine.Rule;

/** The rules of this family. */
public final class MetavariableRules {
    private MetavariableRules() {}

    public static List<Rule> all() {
        return List.of(
                new MetavariablePlural(),
                new MetavariableUnknown(),
                new MetavariableUndescribed(),
                new MetavariableMarkup());
    }
}
