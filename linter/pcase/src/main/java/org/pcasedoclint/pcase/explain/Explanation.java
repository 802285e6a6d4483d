package org.pcasedoclint.pcase.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Printer;
import org.pcasedoclint.lisp.Skip;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.LargeStack;
import org.pcasedoclint.lisp.read.LispReader;
import org.pcasedoclint.lisp.read.Syntax;
import org.pcasedoclint.lisp.read.SyntaxError;
import org.pcasedoclint.pcase.MatchVerdict;
import org.pcasedoclint.pcase.Probe;
import org.pcasedoclint.pcase.dialect.Dialect;

/** The verdict on a pattern and a value, with the text that says why, and what other versions make of them. */
public record Explanation(MatchVerdict verdict, List<String> lines) {
    private static final int MAX_VALUE_CHARACTERS = 2_000;

    /** The text of the pattern or the value is not one Lisp datum. */
    public static final class Unreadable extends RuntimeException {
        Unreadable(String what, String cause) {
            super("the " + what + " cannot be read: " + cause);
        }
    }

    public static Explanation of(String patternText, String valueText, EmacsVersion version) {
        return LargeStack.call(() -> explain(patternText, valueText, version));
    }

    private static Explanation explain(String patternText, String valueText, EmacsVersion version) {
        Syntax pattern = read("pattern", patternText);
        Value value = read("value", valueText).value();
        StepLog account = new StepLog(patternText, pattern, Dialect.of(version));
        MatchVerdict verdict = new Probe(version).trace(pattern.value(), value, account::parsed, account::add);
        List<String> lines = new ArrayList<>(List.of(headline(verdict, version)));
        section(lines, "", details(verdict, account));
        if (!(verdict instanceof MatchVerdict.Matched) && value.isCallOf("quote")) {
            section(
                    lines,
                    "",
                    List.of("The value is read, not evaluated: its quote makes it a list that starts with quote."));
        }
        section(lines, "Steps:", account.steps());
        List<String> differences = differences(patternText, valueText, summary(verdict));
        if (differences.isEmpty()) {
            section(lines, "", List.of("The same in Emacs " + range(EmacsVersion.OLDEST, EmacsVersion.NEWEST) + "."));
        }
        section(lines, "In other versions:", differences);
        return new Explanation(verdict, List.copyOf(lines));
    }

    private static Syntax read(String what, String text) {
        try {
            List<Syntax> data = LispReader.readAll(text);
            if (data.size() != 1) {
                throw new Unreadable(what, data.isEmpty() ? "it is empty" : "it is more than one datum");
            }
            return data.get(0);
        } catch (SyntaxError error) {
            throw new Unreadable(what, error.kind().description() + " at character " + (error.offset() + 1));
        } catch (Skip tooLarge) {
            throw new Unreadable(what, tooLarge.reason());
        }
    }

    private static String headline(MatchVerdict verdict, EmacsVersion version) {
        String emacs = " in Emacs " + version.major();
        if (verdict instanceof MatchVerdict.Signals signals) {
            return "Signals " + signals.signal().errorObject() + emacs + ".";
        }
        if (verdict instanceof MatchVerdict.Undecided undecided) {
            return "Cannot tell what happens" + emacs + " (" + undecided.reason() + ").";
        }
        if (verdict instanceof MatchVerdict.Invalid) {
            return "Invalid pattern" + emacs + ".";
        }
        return (verdict instanceof MatchVerdict.Matched ? "Matches" : "No match") + emacs + ".";
    }

    private static List<String> details(MatchVerdict verdict, StepLog account) {
        if (verdict instanceof MatchVerdict.Matched matched) {
            return bindings(matched).stream().map(binding -> "  " + binding).toList();
        }
        if (verdict instanceof MatchVerdict.Invalid invalid) {
            return account.pointAt(invalid.part(), invalid.part().fault().reason());
        }
        return verdict instanceof MatchVerdict.Undecided ? List.of() : account.pointAtLastStep();
    }

    private static List<String> bindings(MatchVerdict.Matched matched) {
        Printer printer = Printer.oneLine(EmacsVersion.NEWEST);
        return matched.bindings().entrySet().stream()
                .map(binding -> binding.getKey() + " = " + printer.abbreviate(binding.getValue(), MAX_VALUE_CHARACTERS))
                .toList();
    }

    /** A line for each run of versions that agree with each other, but not with the one asked for. */
    private static List<String> differences(String patternText, String valueText, String own) {
        List<EmacsVersion> versions = List.of(EmacsVersion.values());
        List<String> summaries = versions.stream()
                .map(version -> summary(
                        new Probe(version).match(LispReader.readValue(patternText), LispReader.readValue(valueText))))
                .toList();
        List<String> lines = new ArrayList<>();
        for (int first = 0; first < versions.size(); ) {
            String summary = summaries.get(first);
            int length = (int)
                    summaries.stream().skip(first).takeWhile(summary::equals).count();
            if (!summary.equals(own)) {
                lines.add(
                        "  %-8s  %s".formatted(range(versions.get(first), versions.get(first + length - 1)), summary));
            }
            first += length;
        }
        return lines;
    }

    private static String range(EmacsVersion first, EmacsVersion last) {
        return first.major() + (first == last ? "" : " to " + last.major());
    }

    private static String summary(MatchVerdict verdict) {
        if (verdict instanceof MatchVerdict.Matched matched) {
            return matched.bindings().isEmpty()
                    ? "matches"
                    : bindings(matched).stream().collect(Collectors.joining(", ", "matches, with ", ""));
        }
        if (verdict instanceof MatchVerdict.Signals signals) {
            return "signals " + signals.signal().symbol();
        }
        if (verdict instanceof MatchVerdict.Invalid invalid) {
            return "invalid: " + invalid.part().fault().reason();
        }
        return verdict instanceof MatchVerdict.Undecided undecided
                ? "cannot tell (" + undecided.reason() + ")"
                : "no match";
    }

    private static void section(List<String> lines, String title, List<String> content) {
        if (!content.isEmpty()) {
            lines.add("");
            if (!title.isEmpty()) {
                lines.add(title);
            }
            lines.addAll(content);
        }
    }
}
