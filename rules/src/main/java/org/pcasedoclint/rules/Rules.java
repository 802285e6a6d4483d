package org.pcasedoclint.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcasedoclint.engine.Rule;
import org.pcasedoclint.findings.RuleInfo;
import org.pcasedoclint.rules.comments.UnusedSuppression;
import org.pcasedoclint.rules.examples.ExampleRules;
import org.pcasedoclint.rules.metavariables.MetavariableRules;
import org.pcasedoclint.rules.patterns.PatternRules;
import org.pcasedoclint.rules.prose.ProseRules;
import org.pcasedoclint.rules.references.ReferenceRules;
import org.pcasedoclint.rules.signatures.SignatureRules;
import org.pcasedoclint.rules.twins.TwinRules;

/** Every rule that there is. */
public final class Rules {
    private static final List<Rule> ALL = Stream.of(
                    ExampleRules.all(),
                    PatternRules.all(),
                    SignatureRules.all(),
                    MetavariableRules.all(),
                    TwinRules.all(),
                    ReferenceRules.all(),
                    ProseRules.all(),
                    List.<Rule>of(new UnusedSuppression()))
            .flatMap(List::stream)
            .sorted(Comparator.comparing(rule -> rule.info().id()))
            .toList();

    private Rules() {}

    /** Sorted by id. */
    public static List<Rule> all() {
        return ALL;
    }

    public static List<RuleInfo> infos() {
        return all().stream().map(Rule::info).toList();
    }

    public static Set<String> ids() {
        return infos().stream().map(RuleInfo::id).collect(Collectors.toUnmodifiableSet());
    }
}
