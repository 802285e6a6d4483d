package org.pcasedoclint.engine.examples.run;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.engine.Project;
import org.pcasedoclint.engine.examples.code.Data;
import org.pcasedoclint.engine.examples.code.PatternHeads;
import org.pcasedoclint.engine.examples.extract.Claim;
import org.pcasedoclint.engine.examples.extract.Step;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Skip;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.catalog.Catalog;
import org.pcasedoclint.pcase.analysis.PcaseForms;
import org.pcasedoclint.pcase.dialect.Dialect;
import org.pcasedoclint.pcase.pattern.PatternParser;

/** Looks for an innocent cause before a claim counts as failed. Most runs that disagree with a text have one. */
final class Doubts {
    private static final Set<String> MATCH_READERS = Set.of(
            "match-beginning",
            "match-end",
            "match-string",
            "match-string-no-properties",
            "match-data",
            "replace-match");

    private static final Set<String> MATCH_WRITERS = Set.of("string-match", "set-match-data", "pcase");

    /** These read what any earlier text, or the reader's own Emacs, may have put into a symbol. */
    private static final Set<String> SYMBOL_READERS = Set.of(
            "get",
            "function-get",
            "symbol-plist",
            "boundp",
            "fboundp",
            "functionp",
            "macrop",
            "symbol-function",
            "indirect-function",
            "default-boundp",
            "special-variable-p",
            "intern-soft",
            "featurep",
            "keymapp",
            "indirect-variable",
            "macroexpand",
            "macroexpand-1",
            "macroexpand-all");

    private static final Set<String> COUNTERS = Set.of("gensym", "cl-gensym", "cl-gentemp");

    private final Project project;
    private final Document document;
    private final Catalog catalog;

    /**
     * A claim in the state that its form left.
     *
     * @param prepared the symbols of the earlier forms of the same example
     */
    record Case(Step step, Claim claim, Observation observed, Uncertainty uncertainty, Set<Symbol> prepared) {}

    Doubts(Project project, Document wholeDocument) {
        this.project = project;
        this.document = wholeDocument;
        this.catalog = Catalog.nearest(project.version());
    }

    boolean namesFunction(Value datum) {
        return datum instanceof Symbol name && catalog.function(name.name()).isPresent();
    }

    Verdict weigh(Verdict verdict, Case judged) {
        if (verdict instanceof Verdict.Skipped skipped && skipped.unbound().isPresent()) {
            return judged.claim().doubt().<Verdict>map(Verdict.Skipped::new).orElse(verdict);
        }
        if (!(verdict instanceof Verdict.Failed)) {
            return verdict;
        }
        Set<Value> code = judged.uncertainty().reach(judged.step().form().value());
        Set<Symbol> symbols = code.stream()
                .flatMap(form -> Data.symbols(form).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return judged.claim()
                .doubt()
                .or(() -> notACall(judged))
                .or(() -> unknownPattern(code, judged.observed()))
                .or(() -> hiddenState(symbols, judged))
                .or(() -> new SourceDoubts(project).about(symbols))
                .<Verdict>map(Verdict.Skipped::new)
                .orElse(verdict);
    }

    /** Texts on read syntax and on patterns put an arrow after data. */
    private static Optional<String> notACall(Case judged) {
        boolean data = judged.step().form().value() instanceof Cons form
                && judged.observed() instanceof Observation.Signalled
                && (!(form.car() instanceof Symbol || form.car().isCallOf("lambda")) || !Lists.isProper(form));
        return data ? Optional.of("data, not a call") : Optional.empty();
    }

    private Optional<String> unknownPattern(Set<Value> code, Observation observed) {
        Dialect dialect = Dialect.of(project.version());
        PatternHeads heads = new PatternHeads(project, document);
        try {
            return code.stream()
                    .flatMap(form -> PcaseForms.in(form).stream())
                    .flatMap(form -> form.clauses().stream())
                    .flatMap(clause -> PatternParser.parse(clause.pattern(), dialect).faults().stream())
                    .filter(invalid ->
                            isNamedBy(observed, Data.head(invalid.source())) && !heads.isSurelyWrong(invalid))
                    .map(invalid -> "pattern that a package may define: " + Data.head(invalid.source()))
                    .findFirst();
        } catch (Skip endless) {
            return Optional.of(Reasons.of(endless));
        }
    }

    private static boolean isNamedBy(Observation observed, String head) {
        return observed instanceof Observation.Signalled signalled
                && signalled.error().toString().contains("Unknown")
                && signalled.error().toString().contains(head);
    }

    private Optional<String> hiddenState(Set<Symbol> symbols, Case judged) {
        if (mentions(symbols, COUNTERS)) {
            return Optional.of("state of the session: a counter");
        }
        if (mentions(symbols, MATCH_READERS)
                && !mentions(symbols, MATCH_WRITERS)
                && !mentions(judged.prepared(), MATCH_WRITERS)) {
            return Optional.of("state of the session: the match data");
        }
        if (!mentions(symbols, SYMBOL_READERS)) {
            return Optional.empty();
        }
        return symbols.stream()
                .filter(name -> !namesFunction(name))
                .filter(name -> !judged.prepared().contains(name)
                        || judged.uncertainty().wasTouched(name))
                .findFirst()
                .map(name -> "state of the session: the symbol " + name)
                .or(() -> mentions(symbols, Set.of("intern-soft", "featurep"))
                        ? Optional.of("state of the session: what is loaded")
                        : Optional.empty());
    }

    private static boolean mentions(Set<Symbol> symbols, Set<String> names) {
        return symbols.stream().anyMatch(symbol -> names.contains(symbol.name()));
    }
}
