package org.pcasedoclint.lisp.library;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispInteger;
import org.pcasedoclint.lisp.LispNumber;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.NumberSyntax;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** Numbers to strings and back. */
final class NumberText {
    private static final int LARGEST_RADIX = 16;
    private static final Pattern DECIMAL =
            Pattern.compile("[ \t]*+([-+]?(?:[0-9]*+\\.[0-9]++|[0-9]++\\.?)(?:[eE](?:[-+]?[0-9]++|\\+INF|\\+NaN))?)");
    private static final Pattern SIGN = Pattern.compile("[ \t]*+([-+]?)");

    private NumberText() {}

    static void declare(Declarations table) {
        table.function(
                "number-to-string",
                1,
                1,
                call -> TextBuilder.of(call, Numbers.number(call, 0).toString()));
        table.function("string-to-number", 1, 2, NumberText::parse);
    }

    private static Value parse(Call call) {
        String text = call.string(0).text();
        long radix = call.has(1) ? call.fixnum(1) : 10;
        if (radix < 2 || radix > LARGEST_RADIX) {
            throw LispSignal.outOfRange(call.get(1));
        }
        LispNumber number = radix == 10 ? leadingDecimal(call, text) : leadingInteger(text, (int) radix);
        return number instanceof LispInteger integer ? Numbers.result(call, integer.bigValue()) : number;
    }

    private static LispNumber leadingDecimal(Call call, String text) {
        Matcher decimal = DECIMAL.matcher(text);
        if (!decimal.lookingAt()) {
            return Fixnum.of(0);
        }
        if (call.version().before(EmacsVersion.V28)
                && decimal.group(1).toLowerCase(Locale.ROOT).contains(".e")) {
            throw new Unsupported("an exponent right after the point before Emacs 28");
        }
        return NumberSyntax.parse(decimal.group(1)).orElseThrow();
    }

    private static LispNumber leadingInteger(String text, int radix) {
        Matcher sign = SIGN.matcher(text);
        int start = sign.lookingAt() ? sign.end() : 0;
        int end = start;
        while (end < text.length() && text.charAt(end) < 0x80 && Character.digit(text.charAt(end), radix) >= 0) {
            end++;
        }
        return end == start ? Fixnum.of(0) : NumberSyntax.integer(text.substring(sign.start(1), end), radix);
    }
}
