package org.pcasedoclint.rules.examples;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcasedoclint.engine.Context;
import org.pcasedoclint.engine.Draft;
import org.pcasedoclint.findings.Evidence;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Printer;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.pcase.Pcase;
import org.pcasedoclint.pcase.pattern.Pattern;

/** Finds {@code (pred #'f)} and the like, where pcase takes the quote for the function and hands it the value too. */
final class QuotedFunctions {
    private QuotedFunctions() {}

    static Stream<Draft> in(Snippet snippet, Context context) {
        return snippet.matches().stream()
                .flatMap(match -> match.arms().stream())
                .flatMap(arm -> arm.pattern().nodes().stream()
                        .flatMap(node -> quoteIn(node).map(quote -> draft(arm, node, quote, context)).stream()));
    }

    private static Optional<String> quoteIn(Pattern node) {
        Optional<Value> function = node instanceof Pattern.Pred pred
                ? Optional.of(pred.function())
                : node instanceof Pattern.App app ? Optional.of(app.function()) : Optional.empty();
        return function.filter(written -> Lists.elementsOrNone(written).size() == 2)
                .map(Lists::headName)
                .filter(head -> head.equals("quote") || head.equals("function"));
    }

    private static Draft draft(PatternGroup.Arm arm, Pattern node, String quote, Context context) {
        return Draft.at(arm.span(node), "a pattern names its function without a quote; remove it")
                .withEvidence(new Evidence(
                        "(pcase value (" + Printer.describe(node.source()) + " t))",
                        "a valid pattern",
                        "error: (wrong-number-of-arguments " + quote + " 2)",
                        Pcase.nameIn(context.version()),
                        List.of()));
    }
}
