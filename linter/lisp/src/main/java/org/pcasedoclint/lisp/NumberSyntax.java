package org.pcasedoclint.lisp;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells which tokens are numbers: the reader needs their values, and the printer must escape symbols that look so. */
public final class NumberSyntax {
    private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]++\\.?");
    private static final Pattern FLOAT = Pattern.compile(
            "[-+]?(?:[0-9]*+\\.[0-9]++|(?:[0-9]*+\\.[0-9]++|[0-9]++\\.?)[eE](?:[-+]?[0-9]++|\\+INF|\\+NaN))");
    /** No integer within {@link LispInteger#MAX_BITS} needs more digits, and parsing them is quadratic. */
    private static final int MAX_DIGITS = LispInteger.MAX_BITS + 2;

    private static final int DIGITS_THAT_FIT_A_LONG = 12;
    private static final long QUIET_NAN = 0x7FF8_0000_0000_0000L;

    private NumberSyntax() {}

    static boolean isNumber(String token) {
        return startsLikeNumber(token)
                && (INTEGER.matcher(token).matches() || FLOAT.matcher(token).matches());
    }

    /** The decimal number that the whole token spells. One of too many digits is {@link OutOfBudget}. */
    public static Optional<LispNumber> parse(String token) {
        if (!startsLikeNumber(token)) {
            return Optional.empty();
        }
        if (INTEGER.matcher(token).matches()) {
            return Optional.of(integer(token.endsWith(".") ? token.substring(0, token.length() - 1) : token, 10));
        }
        return FLOAT.matcher(token).matches() ? Optional.of(new Flonum(floatValue(token))) : Optional.empty();
    }

    /** The digits, which may follow a sign, must be valid in the radix. */
    public static LispInteger integer(String digits, int radix) {
        requireFewDigits(digits);
        return digits.length() <= DIGITS_THAT_FIT_A_LONG
                ? LispInteger.of(Long.parseLong(digits, radix))
                : LispInteger.of(new BigInteger(digits, radix));
    }

    private static double floatValue(String token) {
        requireFewDigits(token);
        boolean negative = token.startsWith("-");
        if (token.endsWith("INF")) {
            return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (token.endsWith("NaN")) {
            long payload = (long) Math.abs(Double.parseDouble(token.substring(0, token.length() - "e+NaN".length())));
            return Double.longBitsToDouble(QUIET_NAN | payload | (negative ? Long.MIN_VALUE : 0));
        }
        return Double.parseDouble(token);
    }

    private static void requireFewDigits(String token) {
        if (token.length() > MAX_DIGITS) {
            throw new OutOfBudget("a number of " + token.length() + " digits");
        }
    }

    private static boolean startsLikeNumber(String token) {
        return !token.isEmpty() && "0123456789+-.".indexOf(token.charAt(0)) >= 0;
    }
}
