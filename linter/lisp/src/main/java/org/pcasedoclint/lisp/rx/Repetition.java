package org.pcasedoclint.lisp.rx;

import java.util.List;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Value;

/** Translates the forms that count: {@code =}, {@code >=}, {@code **} and {@code repeat}. */
record Repetition(Translator translator, String name, List<Value> arguments) {
    Fragment translate() {
        if (name.equals("repeat") && arguments.size() < 2) {
            throw tooFew(2);
        }
        boolean hasTwoCounts = name.equals("**") || (name.equals("repeat") && arguments.size() > 2);
        int counts = hasTwoCounts ? 2 : 1;
        if (arguments.size() < counts) {
            throw tooFew(counts);
        }
        long min = count(0);
        long max = count(counts - 1);
        if (min < 0 || max < min) {
            throw LispSignal.error(
                    "rx ‘" + name + "’ " + (hasTwoCounts ? "range error" : "first argument must be nonnegative"));
        }
        String upper = name.equals(">=") ? "," : max == min ? "" : "," + max;
        return translator
                .sequence(arguments.subList(counts, arguments.size()))
                .postfixed("\\{" + min + upper + "\\}", Fragment.Shape.ATOM);
    }

    private long count(int index) {
        return arguments.get(index) instanceof Fixnum count ? count.value() : -1;
    }

    private LispSignal tooFew(int needed) {
        return LispSignal.error(
                "rx ‘" + name + "’ requires at least " + needed + (needed == 1 ? " argument" : " arguments"));
    }
}
