package org.pcasedoclint.engine.changes;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pcasedoclint.engine.Lazy;
import org.pcasedoclint.engine.Linter;
import org.pcasedoclint.engine.Options;
import org.pcasedoclint.findings.CheckResult;
import org.pcasedoclint.findings.Problem;

/** Leaves, of the findings after a change, those that were not there before it. */
public final class ChangeFilter {
    private final Change change;
    private final Options options;
    private final Lazy<List<CheckResult>> earlier;

    public ChangeFilter(Linter linter, Options options, Change change) {
        this.change = change;
        this.options = options;
        this.earlier = new Lazy<>(() -> change.before().stream()
                .map(files -> linter.check(options.withFiles(files)))
                .toList());
    }

    public CheckResult narrow(CheckResult after) {
        CheckResult brought = after.findings().isEmpty() && after.problems().isEmpty() ? after : subtractEarlier(after);
        int earlierCount = after.findings().size() - brought.findings().size();
        if (earlierCount > 0) {
            brought =
                    brought.plusNotice("findings left out because they were there before the change: " + earlierCount);
        }
        if (options.emacsProgram().isEmpty() && MatcherCode.isChangedBy(change)) {
            return brought.plusNotice(
                    "the code of pcase.el changes, which the built-in dialect cannot see; --emacs PROGRAM asks an Emacs built from it");
        }
        return brought;
    }

    private CheckResult subtractEarlier(CheckResult after) {
        Set<String> fingerprints = new HashSet<>();
        Set<List<String>> problems = new HashSet<>();
        for (CheckResult result : earlier.get()) {
            result.findings().forEach(finding -> fingerprints.add(finding.fingerprint()));
            // A problem with no line is a file that could not be read at all, and the change to it went unchecked.
            result.problems().stream()
                    .filter(problem -> problem.line() > 0)
                    .forEach(problem -> problems.add(identity(problem)));
        }
        return after.withFindings(after.findings().stream()
                        .filter(finding -> !fingerprints.contains(finding.fingerprint()))
                        .toList())
                .withProblems(after.problems().stream()
                        .filter(problem -> !problems.contains(identity(problem)))
                        .toList());
    }

    private static List<String> identity(Problem problem) {
        return List.of(problem.path(), problem.message().replaceAll("\\d+", ""));
    }
}
