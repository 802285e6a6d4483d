package org.pcasedoclint.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pcasedoclint.engine.emacs.RealEmacs;
import org.pcasedoclint.engine.inputs.Inputs;
import org.pcasedoclint.engine.scope.ScopedDocument;
import org.pcasedoclint.findings.CheckResult;

/** Checks documents against a set of rules. */
public final class Linter {
    /** Past this, the analyses of all documents together would outgrow a heap of 512 MB. */
    private static final long CHARACTERS_OF_A_LARGE_RUN = 20_000_000;

    private final List<Rule> rules;

    public Linter(List<Rule> rules) {
        this.rules = List.copyOf(rules);
    }

    /**
     * Inputs that cannot be read become problems of the result.
     *
     * @throws UsageException if the options name a rule, a version or an Emacs that there is not
     */
    public CheckResult check(Options options) {
        return run(options, path -> true).result();
    }

    /**
     * Like {@link #check}, but all is read and only the wanted files get findings. Also tells which files were read.
     */
    public CheckRun run(Options options, Predicate<Path> wanted) {
        RuleSelection selection = new RuleSelection(rules, options.settings());
        return withProject(options, project -> {
            List<ScopedDocument> documents = project.documents().stream()
                    .filter(document -> wanted.test(document.source().path()))
                    .toList();
            List<DocumentCheck.Outcome> outcomes = checkEach(documents, project, selection, options.progress());
            CheckResult result = new ResultAssembly(project, selection).assemble(outcomes);
            return new CheckRun(
                    result,
                    project.inputs().layout(),
                    project.documents().stream()
                            .map(document -> document.source().path())
                            .toList());
        });
    }

    private static List<DocumentCheck.Outcome> checkEach(
            List<ScopedDocument> documents, Project project, RuleSelection selection, Progress progress) {
        boolean areFew = documents.size() < Workers.COUNT;
        boolean isLarge = documents.stream()
                        .mapToLong(document -> document.source().text().length())
                        .sum()
                > CHARACTERS_OF_A_LARGE_RUN;
        return Workers.map(
                documents,
                document -> {
                    DocumentCheck.Outcome outcome = new DocumentCheck(project, document, selection).run(areFew);
                    if (isLarge) {
                        project.forget(document.source());
                    }
                    return outcome;
                },
                "Checking",
                progress);
    }

    /** Reads what the options name, and hands it to work that needs no rules. */
    public static <T> T withProject(Options options, Function<Project, T> work) {
        Inputs inputs = Inputs.read(options);
        Optional<RealEmacs> realEmacs = options.emacsProgram().map(RealEmacs::start);
        try {
            return work.apply(new Project(options, inputs, realEmacs));
        } finally {
            realEmacs.ifPresent(RealEmacs::close);
        }
    }
}
