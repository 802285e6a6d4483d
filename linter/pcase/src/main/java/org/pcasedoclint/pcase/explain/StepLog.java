package org.pcasedoclint.pcase.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pcasedoclint.lisp.read.Syntax;
import org.pcasedoclint.pcase.dialect.Dialect;
import org.pcasedoclint.pcase.match.MatchStep;
import org.pcasedoclint.pcase.pattern.Pattern;

/** Collects the steps of one match, and lays them out against the text of the pattern. */
final class StepLog {
    /** Backtracking can take a million steps, and nobody reads past these. */
    private static final int MAX_STEPS = 200;

    private static final int MAX_LABEL = 40;
    private static final int MAX_INDENT = 12;

    private final String text;
    private final Dialect dialect;
    private final NodePositions positions;
    private final List<MatchStep> steps = new ArrayList<>();
    private int stepsLeftOut;
    private Optional<MatchStep> lastStep = Optional.empty();

    StepLog(String text, Syntax syntax, Dialect dialect) {
        this.text = text;
        this.dialect = dialect;
        this.positions = new NodePositions(syntax);
    }

    void parsed(Pattern pattern) {
        positions.add(pattern);
    }

    void add(MatchStep step) {
        boolean continuesList = step.kind() == MatchStep.Kind.PASSED
                && step.pattern() instanceof Pattern.ListTemplate
                && positions.written(step.pattern()).isEmpty();
        if (continuesList) {
            return;
        }
        lastStep = Optional.of(step);
        if (steps.size() < MAX_STEPS) {
            steps.add(step);
        } else {
            stepsLeftOut++;
        }
    }

    /** The pattern, with a mark under the part at which matching stopped. */
    List<String> pointAtLastStep() {
        return lastStep.map(step -> pointAt(step.pattern(), reason(step))).orElse(List.of());
    }

    List<String> pointAt(Pattern node, String remark) {
        Syntax place = positions.nearest(node);
        int start = isImpliedEnd(node) ? place.end() - 1 : place.start();
        int lineStart = text.lastIndexOf('\n', start) + 1;
        int lineEnd = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
        List<String> lines = new ArrayList<>(text.substring(0, lineEnd).lines().toList());
        lines.add(" ".repeat(text.codePointCount(lineStart, start))
                + "^".repeat(Math.max(1, text.codePointCount(start, Math.min(place.end(), lineEnd)))) + " " + remark);
        text.substring(lineEnd).lines().skip(1).forEach(lines::add);
        return lines.stream().map(line -> "  " + line.replace('\t', ' ')).toList();
    }

    List<String> steps() {
        List<String> labels = steps.stream().map(this::label).toList();
        int width = labels.stream().mapToInt(String::length).max().orElse(0);
        List<String> lines = new ArrayList<>();
        for (int index = 0; index < steps.size(); index++) {
            MatchStep step = steps.get(index);
            String label = labels.get(index);
            lines.add("  " + mark(step) + label + " ".repeat(width - label.length() + 2) + reason(step));
        }
        if (stepsLeftOut > 0) {
            lines.add("  and " + stepsLeftOut + " more");
        }
        return lines;
    }

    private static String mark(MatchStep step) {
        return switch (step.kind()) {
            case PASSED, BOUND -> "ok    ";
            case FAILED, NO_ELEMENT, SIGNALLED, NO_VALUE -> "FAIL  ";
            case NEXT_BRANCH -> "else  ";
        };
    }

    private String label(MatchStep step) {
        String source = positions
                .written(step.pattern())
                .map(place -> text.substring(place.start(), place.end()).replaceAll("\\s+", " "))
                .orElse(
                        isImpliedEnd(step.pattern())
                                ? ")"
                                : step.pattern().source().toString());
        String shown = source.codePointCount(0, source.length()) > MAX_LABEL
                ? source.substring(0, source.offsetByCodePoints(0, MAX_LABEL - 3)) + "..."
                : source;
        return "  ".repeat(Math.min(step.depth(), MAX_INDENT)) + shown;
    }

    private boolean isImpliedEnd(Pattern node) {
        return node instanceof Pattern.Constant
                && node.source().isNil()
                && positions.written(node).isEmpty();
    }

    private String reason(MatchStep step) {
        return StepWording.of(step, isImpliedEnd(step.pattern()), dialect);
    }
}
