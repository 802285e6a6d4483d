package org.pcasedoclint.rules.patterns;

import java.util.List;
import org.pcasedoclint.engine.Rule;

/** The rules of this family. */
public final class PatternRules {
    private PatternRules() {}

    public static List<Rule> all() {
        return List.of();
    }
}
