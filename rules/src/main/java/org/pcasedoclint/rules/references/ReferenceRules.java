package org.pcasedoclint.rules.references;

import java.util.List;
import org.pcasedoclint.engine.Rule;

/** The rules of this family. */
public final class ReferenceRules {
    private ReferenceRules() {}

    public static List<Rule> all() {
        return List.of(new XrefBroken());
    }
}
