package org.pcasedoclint.rules.twins;

import java.util.List;
import org.pcasedoclint.engine.Rule;

/** The rules of this family. */
public final class TwinRules {
    private TwinRules() {}

    public static List<Rule> all() {
        return List.of(new TwinNames(), new TwinOrder(), new TwinPatterns(), new XrefOneWay());
    }
}
