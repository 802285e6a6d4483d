package org.pcasedoclint.engine.examples.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.engine.Project;
import org.pcasedoclint.engine.directives.Directives;
import org.pcasedoclint.engine.examples.extract.Example;
import org.pcasedoclint.engine.examples.run.Replay.Result;
import org.pcasedoclint.findings.Evidence.VersionResult;
import org.pcasedoclint.lisp.EmacsVersion;

/** Decides the claims of one document. */
public final class Runner {
    private static final Pattern BINDS = Pattern.compile("\\((?:let|lambda|symbol-function)");

    /** Each other version costs two more runs of a script, which is not worth it for the longest. */
    private static final int MAX_CLAIMS_FOR_VERSIONS = 500;

    private final Project project;
    private final Directives directives;
    private final Doubts doubts;
    private final DocumentBudget budget = new DocumentBudget();
    private final DocumentBudget budgetForDynamic = new DocumentBudget();
    /** Asking other versions only adds to the evidence, and must not take from the claims still to come. */
    private final DocumentBudget budgetForVersions = new DocumentBudget();

    private Runner(Project project, Document document) {
        this.project = project;
        this.directives = Directives.of(project, document);
        this.doubts = new Doubts(project, document);
    }

    /** One outcome for each claim about a form, in order. */
    public static List<ClaimOutcome> run(Project project, Document wholeDocument, List<Example> examples) {
        List<Script> scripts = Script.of(examples, wholeDocument.format() == Format.DOCSTRINGS);
        if (scripts.isEmpty()) {
            return List.of();
        }
        Runner runner = new Runner(project, wholeDocument);
        return scripts.stream()
                .flatMap(script -> runner.decide(script).stream())
                .toList();
    }

    private List<ClaimOutcome> decide(Script script) {
        List<Result> results = withEitherBinding(script, project.version(), budget, budgetForDynamic);
        Map<EmacsVersion, List<Result>> versions = new EnumMap<>(EmacsVersion.class);
        if (results.size() <= MAX_CLAIMS_FOR_VERSIONS
                && !budgetForVersions.isSpent()
                && results.stream().anyMatch(result -> result.verdict() instanceof Verdict.Failed)) {
            for (EmacsVersion version : EmacsVersion.values()) {
                versions.put(
                        version,
                        version == project.version()
                                ? results
                                : withEitherBinding(script, version, budgetForVersions, budgetForVersions));
            }
        }
        List<ClaimOutcome> outcomes = new ArrayList<>();
        for (int index = 0; index < results.size(); index++) {
            outcomes.add(outcome(results.get(index), index, versions));
        }
        project.realEmacs().ifPresent(emacs -> {
            SecondOpinion opinion = new SecondOpinion(emacs, directives);
            opinion.ask(script, budget.endless());
            for (int index = 0; index < results.size(); index++) {
                outcomes.set(index, opinion.revise(results.get(index), outcomes.get(index)));
            }
        });
        return outcomes;
    }

    /** Texts ask for one kind of binding in prose, if at all, so a claim holds if it does with either. */
    private List<Result> withEitherBinding(
            Script script, EmacsVersion version, DocumentBudget first, DocumentBudget second) {
        List<Result> lexical = Replay.run(script, new Session(version, true, first), directives, doubts);
        if (lexical.stream().noneMatch(Runner::mayNeedDynamicBinding)) {
            return lexical;
        }
        List<Result> dynamic = Replay.run(script, new Session(version, false, second), directives, doubts);
        List<Result> better = new ArrayList<>();
        for (int index = 0; index < lexical.size(); index++) {
            boolean mended = mayNeedDynamicBinding(lexical.get(index))
                    && dynamic.get(index).verdict() instanceof Verdict.Passed;
            better.add(mended ? dynamic.get(index).irrefutable() : lexical.get(index));
        }
        return better;
    }

    private static boolean mayNeedDynamicBinding(Result result) {
        return result.verdict() instanceof Verdict.Failed
                || (result.verdict() instanceof Verdict.Skipped skipped
                        && (skipped.unbound().isPresent()
                                || (!skipped.reason().startsWith(Reasons.OUT_OF_BUDGET)
                                        && BINDS.matcher(result.step().form().text())
                                                .find())));
    }

    private ClaimOutcome outcome(Result result, int index, Map<EmacsVersion, List<Result>> versions) {
        Map<EmacsVersion, List<Result>> asked = result.verdict() instanceof Verdict.Failed ? versions : Map.of();
        List<VersionResult> byVersion = VersionRanges.of(version -> Optional.ofNullable(asked.get(version))
                .flatMap(results -> results.get(index).actual()));
        List<Integer> holdsIn = asked.entrySet().stream()
                .filter(run -> run.getValue().get(index).verdict() instanceof Verdict.Passed)
                .map(run -> run.getKey().major())
                .toList();
        return new ClaimOutcome(
                result.example(),
                result.step(),
                result.claim(),
                result.verdict(),
                "reference matcher, Emacs " + project.version(),
                byVersion,
                holdsIn);
    }
}
