package org.pcasedoclint.lisp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A float. It has identity: two floats of one value are {@code eql} but not {@code eq}. */
public final class Flonum implements LispNumber {
    private static final int USUAL_DIGITS = 15;
    private static final int SMALLEST_PLAIN_EXPONENT = -4;
    private static final long NAN_PAYLOAD = (1L << 51) - 1;

    private final double value;

    public Flonum(double value) {
        this.value = value;
    }

    public double value() {
        return value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    /** The float as Emacs prints it: the fewest digits that read back, laid out as by C's {@code %g}. */
    @Override
    public String toString() {
        long bits = Double.doubleToRawLongBits(value);
        String sign = bits < 0 ? "-" : "";
        if (Double.isNaN(value)) {
            return sign + (bits & NAN_PAYLOAD) + ".0e+NaN";
        }
        if (Double.isInfinite(value)) {
            return sign + "1.0e+INF";
        }
        return sign + (value == 0 ? "0.0" : shortest(Math.abs(value)));
    }

    private static String shortest(double magnitude) {
        BigDecimal exact = new BigDecimal(magnitude);
        for (int precision = magnitude < Double.MIN_NORMAL ? 1 : USUAL_DIGITS; ; precision++) {
            BigDecimal rounded = exact.round(new MathContext(precision, RoundingMode.HALF_EVEN));
            if (Double.parseDouble(rounded.toString()) == magnitude) {
                return layOut(rounded.stripTrailingZeros(), precision);
            }
        }
    }

    private static String layOut(BigDecimal number, int precision) {
        int exponent = number.precision() - number.scale() - 1;
        if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent < precision) {
            return number.toPlainString() + (number.scale() > 0 ? "" : ".0");
        }
        String digits = number.unscaledValue().toString();
        String mantissa = digits.length() == 1 ? digits : digits.charAt(0) + "." + digits.substring(1);
        int size = Math.abs(exponent);
        return mantissa + (exponent < 0 ? "e-" : "e+") + (size < 10 ? "0" : "") + size;
    }
}
