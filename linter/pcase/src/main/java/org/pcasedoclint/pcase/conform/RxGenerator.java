package org.pcasedoclint.pcase.conform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Symbol;

/** Generates one {@code rx} pattern that is found in a given text. */
final class RxGenerator {
    private static final Pattern RUN = Pattern.compile("\\p{L}+|\\d+|.");

    private final Dice dice;
    private final PatternGenerator patterns;
    private final Map<String, String> nameByText = new HashMap<>();

    RxGenerator(Dice dice, PatternGenerator patterns) {
        this.dice = dice;
        this.patterns = patterns;
    }

    String aimedAt(String text) {
        List<String> forms = new ArrayList<>();
        if (dice.chance(0.4)) {
            forms.add(dice.pick("bos", "bol"));
        }
        List<String> runs = RUN.matcher(text).results().map(MatchResult::group).toList();
        int count = dice.chance(0.7) ? runs.size() : dice.between(0, runs.size());
        runs.subList(0, count).forEach(run -> forms.add(named(run)));
        if (dice.chance(0.15)) {
            forms.add("(opt (let " + patterns.variable(Symbol.NIL) + " \"!\"))");
        }
        if (count == runs.size() && dice.chance(0.4)) {
            forms.add("eos");
        }
        return PatternGenerator.form("rx", forms);
    }

    private String named(String run) {
        if (nameByText.containsKey(run) && dice.chance(0.7)) {
            return "(backref " + nameByText.get(run) + ")";
        }
        if (dice.chance(0.5)) {
            return dice.chance(0.1) && nameByText.isEmpty() ? "(group " + plain(run) + ")" : plain(run);
        }
        String name = patterns.variable(LispString.of(run));
        nameByText.put(run, name);
        return dice.chance(0.15)
                ? "(or (let " + name + " \"!\") (let " + name + " " + plain(run) + "))"
                : "(let " + name + " " + plain(run) + ")";
    }

    private String plain(String run) {
        String quoted = '"' + run + '"';
        if (Character.isDigit(run.charAt(0))) {
            return dice.pick(quoted, "(+ digit)", "(1+ (any \"0-9\"))", "(repeat 1 2 num)");
        }
        return Character.isLetter(run.charAt(0))
                ? dice.pick(quoted, quoted.toUpperCase(Locale.ROOT), "(+ alpha)", "(or \"elk\" " + quoted + ")")
                : dice.pick(quoted, "nonl", "(not alnum)");
    }
}
