package org.pcasedoclint.findings;

import java.util.List;
import java.util.Map;

/**
 * All that a check found.
 *
 * @param findings in {@link Finding#ORDER}
 * @param notices remarks on the run that are no fault of a document
 * @param rules the rules that ran
 * @param files by {@link Location#path()}, each file that a finding, claim or pattern lies in; for look-up only
 */
public record CheckResult(
        List<Finding> findings,
        List<ClaimResult> claims,
        List<PatternCoverage> patterns,
        List<Problem> problems,
        List<String> notices,
        List<RuleInfo> rules,
        Map<String, CheckedFile> files,
        Summary summary) {

    public CheckResult {
        findings = List.copyOf(findings);
        claims = List.copyOf(claims);
        patterns = List.copyOf(patterns);
        problems = List.copyOf(problems);
        notices = List.copyOf(notices);
        rules = List.copyOf(rules);
        files = Map.copyOf(files);
    }

    public List<ClaimResult> claims(ClaimResult.Status status) {
        return claims.stream().filter(claim -> claim.status() == status).toList();
    }

    public CheckResult withFindings(List<Finding> kept) {
        return new CheckResult(kept, claims, patterns, problems, notices, rules, files, summary);
    }
}
