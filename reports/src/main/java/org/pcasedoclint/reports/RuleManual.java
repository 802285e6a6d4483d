package org.pcasedoclint.reports;

import java.util.List;
import org.pcasedoclint.findings.RuleInfo;

/** The explanations of the rules, as Markdown. */
public final class RuleManual {
    private RuleManual() {}

    public static String entry(RuleInfo rule) {
        return "## " + rule.id() + "\n\n" + rule.summary() + "\nDefault severity: "
                + rule.severity().label() + ".\n\n" + rule.explanation();
    }

    /** All rules on one page, with a table of them at the top. */
    public static String page(List<RuleInfo> rules) {
        StringBuilder page = new StringBuilder("""
                # Rules

                <!-- Generated from rules/src/main/resources/explanations; see adding-a-rule.md. -->

                An **error** is shown false by a run or by the source, a **warning** is inconsistent or incomplete, and a
                **note** is a matter of style. `pcase-doclint explain RULE` prints the same text as this page.

                | Rule | Severity | Reports |
                |---|---|---|
                """);
        rules.forEach(rule -> page.append("| [`%1$s`](#%1$s) | %2$s | %3$s |\n"
                .formatted(rule.id(), rule.severity().label(), rule.summary())));
        rules.forEach(rule -> page.append('\n').append(entry(rule)));
        return page.toString();
    }
}
