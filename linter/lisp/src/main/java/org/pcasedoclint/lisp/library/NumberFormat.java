package org.pcasedoclint.lisp.library;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Flonum;
import org.pcasedoclint.lisp.LispNumber;
import org.pcasedoclint.lisp.OutOfBudget;
import org.pcasedoclint.lisp.Unsupported;

/** Writes a number under one directive, as C's {@code printf} does. */
record NumberFormat(FormatDirective directive, EmacsVersion version) {
    private static final int DEFAULT_PRECISION = 6;
    private static final int SMALLEST_PLAIN_EXPONENT = -4;

    /** A float has no more digits than this that are not zero. */
    private static final int MAX_PRECISION = 1_100;

    String format(LispNumber number) {
        if (directive.precision().orElse(0) > MAX_PRECISION) {
            throw new OutOfBudget("a precision of more than " + MAX_PRECISION + " digits");
        }
        return "efg".indexOf(directive.conversion()) >= 0 ? real(number) : integer(number);
    }

    private String integer(LispNumber number) {
        if (Numbers.isNan(number) || Numbers.isInfinite(number)) {
            throw new Unsupported("formatting a float that is not finite as an integer");
        }
        BigInteger value = number.exactValue().toBigInteger();
        int radix = switch (directive.conversion()) {
            case 'o' -> 8;
            case 'x', 'X' -> 16;
            default -> 10;
        };
        if (version.before(EmacsVersion.V27)
                && radix != 10
                && (value.signum() < 0 || !sign(false).isEmpty())) {
            throw new Unsupported("a sign in octal or hexadecimal before Emacs 27");
        }
        int fewest = directive.precision().orElse(1);
        if (fewest == 0 && value.signum() == 0 && number instanceof Flonum) {
            throw new Unsupported("formatting a float as no digits");
        }
        String digits = zeroPadded(value.signum() == 0 ? "" : value.abs().toString(radix), fewest);
        if (directive.has('#') && radix == 8 && !digits.startsWith("0")) {
            digits = "0" + digits;
        }
        String prefix =
                sign(value.signum() < 0) + (directive.has('#') && radix == 16 && value.signum() != 0 ? "0x" : "");
        String text = directive.precision().isEmpty() ? filled(prefix, digits) : prefix + digits;
        return directive.conversion() == 'X' ? text.toUpperCase(Locale.ROOT) : text;
    }

    private String real(LispNumber number) {
        double value = number.doubleValue();
        String sign = sign(Double.doubleToRawLongBits(value) < 0);
        if (!Double.isFinite(value)) {
            return sign + (Double.isNaN(value) ? "nan" : "inf");
        }
        BigDecimal size = new BigDecimal(Math.abs(value));
        if (size.compareTo(number.exactValue().abs()) != 0) {
            throw new Unsupported("formatting as a float an integer that no float equals");
        }
        int precision = directive.precision().orElse(DEFAULT_PRECISION);
        return filled(
                sign,
                switch (directive.conversion()) {
                    case 'f' -> withPoint(size.setScale(precision, RoundingMode.HALF_EVEN));
                    case 'e' -> scientific(significant(size, precision + 1), precision, false);
                    default -> general(size, Math.max(precision, 1));
                });
    }

    private String general(BigDecimal size, int digits) {
        BigDecimal rounded = significant(size, digits);
        int exponent = exponent(rounded);
        boolean stripped = !directive.has('#');
        if (!stripped && exponent == digits && exponent > exponent(size)) {
            throw new Unsupported("%#g of a number that rounds up to an exponent, on which C libraries differ");
        }
        return exponent < SMALLEST_PLAIN_EXPONENT || exponent >= digits
                ? scientific(rounded, digits - 1, stripped)
                : plain(rounded, digits - 1 - exponent, stripped);
    }

    private String scientific(BigDecimal rounded, int decimals, boolean stripped) {
        int exponent = exponent(rounded);
        return plain(rounded.movePointLeft(exponent), decimals, stripped)
                + (exponent < 0 ? "e-" : "e+")
                + zeroPadded(Integer.toString(Math.abs(exponent)), 2);
    }

    private String plain(BigDecimal rounded, int decimals, boolean stripped) {
        return withPoint(stripped ? rounded.stripTrailingZeros() : rounded.setScale(decimals, RoundingMode.HALF_EVEN));
    }

    private String withPoint(BigDecimal number) {
        return number.toPlainString() + (directive.has('#') && number.scale() <= 0 ? "." : "");
    }

    private static BigDecimal significant(BigDecimal size, int digits) {
        return size.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    private String sign(boolean negative) {
        if (negative || directive.has('+')) {
            return negative ? "-" : "+";
        }
        return directive.has(' ') ? " " : "";
    }

    private String filled(String prefix, String digits) {
        boolean zeros = directive.has('0') && !directive.has('-');
        return prefix + zeroPadded(digits, zeros ? directive.width() - prefix.length() : 0);
    }

    private static String zeroPadded(String digits, int width) {
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
