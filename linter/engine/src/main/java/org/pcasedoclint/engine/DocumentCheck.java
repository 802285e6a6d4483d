package org.pcasedoclint.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.text.SourceText;
import org.pcasedoclint.documents.text.Span;
import org.pcasedoclint.engine.directives.Directives;
import org.pcasedoclint.engine.directives.Suppressions;
import org.pcasedoclint.engine.examples.ExampleRuns;
import org.pcasedoclint.engine.scope.ScopedDocument;
import org.pcasedoclint.engine.templates.Templates;
import org.pcasedoclint.findings.ClaimResult;
import org.pcasedoclint.findings.Finding;
import org.pcasedoclint.findings.Place;
import org.pcasedoclint.findings.Related;
import org.pcasedoclint.findings.RuleInfo;

/** Applies the rules to one document. */
final class DocumentCheck {
    /** No one reads more, and a hostile file could give a rule work without end. */
    private static final int MAX_FINDINGS_A_RULE = 1_000;

    private final Project project;
    private final ScopedDocument document;
    private final RuleSelection selection;
    private final List<Rule> rules;
    private final Suppressions suppressions;
    private final List<Reported> reported = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final Set<List<Object>> seen = new HashSet<>();

    /** The second sources are the files that the findings point at. */
    record Outcome(
            List<Finding> findings,
            List<ClaimResult> claims,
            int templates,
            List<String> notices,
            List<SourceText> secondSources) {}

    private record Reported(RuleInfo rule, Draft draft) {}

    DocumentCheck(Project project, ScopedDocument document, RuleSelection selection) {
        this.project = project;
        this.document = document;
        this.selection = selection;
        this.rules = selection.rulesFor(document.source().path());
        Set<String> running = rules.stream().map(rule -> rule.info().id()).collect(Collectors.toUnmodifiableSet());
        this.suppressions =
                new Suppressions(Directives.of(project, document.whole()), document, running, selection.knownIds());
    }

    Outcome run() {
        String activity = "running the examples";
        try {
            List<ClaimResult> claims = ExampleRuns.claimResults(project, document);
            for (Rule rule : rules) {
                activity = "applying " + rule.info().id();
                apply(rule);
            }
            activity = "collecting the results";
            List<SourceText> secondSources = reported.stream()
                    .flatMap(each -> each.draft().related().stream())
                    .map(place -> place.span().source())
                    .toList();
            return new Outcome(findings(), claims, Templates.count(project, document), notices, secondSources);
        } catch (UsageException usage) {
            throw usage;
        } catch (RuntimeException | StackOverflowError fault) {
            throw new InternalFault(document.source().path() + ": " + activity, fault);
        }
    }

    private void apply(Rule rule) {
        try {
            rule.check(document.inScope(), new RuleContext(rule));
        } catch (TooManyFindings stopped) {
            notices.add(document.source().path() + ": " + rule.info().id() + " stopped after " + MAX_FINDINGS_A_RULE
                    + " findings; mend some to see the rest");
        }
    }

    private static final class TooManyFindings extends RuntimeException {}

    private List<Finding> findings() {
        Fingerprints fingerprints = new Fingerprints(
                project.inputs().layout().publicPath(document.source().path()));
        reported.sort(
                Comparator.<Reported>comparingInt(each -> each.draft().span().start())
                        .thenComparing(each -> each.draft().message()));
        List<Finding> findings = new ArrayList<>();
        for (Reported each : reported) {
            Draft draft = each.draft();
            Place place = Spans.place(document.whole(), draft.span());
            List<Related> related = draft.related().stream()
                    .map(second -> new Related(Spans.location(second.span()), second.message()))
                    .toList();
            findings.add(new Finding(
                    each.rule().id(),
                    selection.severity(each.rule(), draft.severity()),
                    Spans.location(draft.span()),
                    place,
                    draft.message(),
                    fingerprints.next(
                            each.rule().id(), place.name(), draft.span().text()),
                    draft.evidence(),
                    related,
                    draft.fixes()));
        }
        return findings;
    }

    private final class RuleContext implements Context {
        private final Rule rule;
        private int count;

        RuleContext(Rule rule) {
            this.rule = rule;
        }

        @Override
        public Project project() {
            return project;
        }

        @Override
        public Document wholeDocument() {
            return document.whole();
        }

        @Override
        public Suppressions suppressions() {
            return suppressions;
        }

        @Override
        public void report(Draft draft) {
            Span span = draft.span();
            if (!span.source().equals(document.source())) {
                throw new IllegalArgumentException("the finding lies in another file, " + span.source());
            }
            String id = rule.info().id();
            // A comment stands before the text that it speaks of, and so may lie outside the scope itself.
            boolean inScope = rule.runsLast() || document.covers(span);
            if (inScope && !suppressions.silence(id, span) && seen.add(List.of(id, span.start(), draft.message()))) {
                if (++count > MAX_FINDINGS_A_RULE) {
                    throw new TooManyFindings();
                }
                reported.add(new Reported(rule.info(), draft));
            }
        }
    }
}
