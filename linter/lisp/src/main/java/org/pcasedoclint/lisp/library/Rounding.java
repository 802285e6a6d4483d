package org.pcasedoclint.lisp.library;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.Flonum;
import org.pcasedoclint.lisp.LispNumber;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** Conversions between integers and floats. */
final class Rounding {
    private Rounding() {}

    static void declare(Declarations table) {
        table.function(
                "float",
                1,
                1,
                call -> call.get(0) instanceof Flonum real
                        ? real
                        : new Flonum(Numbers.number(call, 0).doubleValue()));
        declareBoth(table, "floor", RoundingMode.FLOOR);
        declareBoth(table, "ceiling", RoundingMode.CEILING);
        declareBoth(table, "round", RoundingMode.HALF_EVEN);
        declareBoth(table, "truncate", RoundingMode.DOWN);
    }

    private static void declareBoth(Declarations table, String name, RoundingMode mode) {
        table.function(name, 1, 2, call -> toInteger(call, mode));
        table.function("f" + name, 1, 1, call -> toFloat(call, mode));
    }

    private static Value toInteger(Call call, RoundingMode mode) {
        LispNumber dividend = Numbers.number(call, 0);
        LispNumber divisor = call.has(1) ? Numbers.number(call, 1) : Fixnum.of(1);
        boolean hasFloat = dividend instanceof Flonum || divisor instanceof Flonum;
        if (hasFloat && call.version().before(EmacsVersion.V27)) {
            // These versions round the quotient to a float first.
            double quotient = dividend.doubleValue() / divisor.doubleValue();
            if (!Double.isFinite(quotient)) {
                throw new Unsupported("rounding what is not finite before Emacs 27");
            }
            return divide(call, new Flonum(quotient), Fixnum.of(1), mode);
        }
        if (divisor.doubleValue() == 0) {
            throw LispSignal.of("arith-error");
        }
        if (Numbers.isNan(dividend) || Numbers.isInfinite(dividend) || Numbers.isNan(divisor)) {
            throw LispSignal.of("overflow-error");
        }
        return Numbers.isInfinite(divisor) ? Fixnum.of(0) : divide(call, dividend, divisor, mode);
    }

    private static Value divide(Call call, LispNumber dividend, LispNumber divisor, RoundingMode mode) {
        BigDecimal above = dividend.exactValue();
        BigDecimal below = divisor.exactValue();
        call.budget().scan((long) above.scale() + below.scale());
        return Numbers.result(call, above.divide(below, 0, mode).toBigInteger());
    }

    private static Value toFloat(Call call, RoundingMode mode) {
        double value = call.version().before(EmacsVersion.V26)
                ? Numbers.number(call, 0).doubleValue()
                : Numbers.floatArgument(call, 0);
        if (!Double.isFinite(value)) {
            return new Flonum(value);
        }
        return new Flonum(Math.copySign(new BigDecimal(value).setScale(0, mode).doubleValue(), value));
    }
}
