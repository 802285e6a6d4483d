package org.pcasedoclint.rules.signatures;

import java.util.List;
import org.pcasedoclint.engine.Rule;

/** The rules of this family. */
public final class SignatureRules {
    private SignatureRules() {}

    public static List<Rule> all() {
        return List.of(new OptionalArgument(), new SignatureMismatch(), new NameUnknown());
    }
}
