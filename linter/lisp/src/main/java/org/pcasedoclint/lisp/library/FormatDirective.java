package org.pcasedoclint.lisp.library;

import java.util.OptionalInt;

/** What follows a percent sign in a format string: {@code [FIELD$][FLAGS][WIDTH][.PRECISION]CONVERSION}. */
record FormatDirective(OptionalInt field, String flags, int width, OptionalInt precision, int conversion, int end) {
    /** The conversion of a directive that the end of the string cuts short. */
    static final int UNFINISHED = -1;

    /** Parses from just after the percent sign. */
    static FormatDirective parse(int[] format, int start, String flagCharacters) {
        int position = afterDigits(format, start);
        boolean numbered = position > start && position < format.length && format[position] == '$';
        OptionalInt field = numbered ? OptionalInt.of(number(format, start)) : OptionalInt.empty();
        int flagsStart = numbered ? position + 1 : start;
        position = flagsStart;
        while (position < format.length && flagCharacters.indexOf(format[position]) >= 0) {
            position++;
        }
        String flags = new String(format, flagsStart, position - flagsStart);
        int width = number(format, position);
        position = afterDigits(format, position);
        OptionalInt precision = OptionalInt.empty();
        if (position < format.length && format[position] == '.') {
            precision = OptionalInt.of(number(format, position + 1));
            position = afterDigits(format, position + 1);
        }
        int conversion = position < format.length ? format[position] : UNFINISHED;
        return new FormatDirective(field, flags, width, precision, conversion, position + 1);
    }

    boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    private static int afterDigits(int[] format, int start) {
        int position = start;
        while (position < format.length && format[position] >= '0' && format[position] <= '9') {
            position++;
        }
        return position;
    }

    private static int number(int[] format, int start) {
        long value = 0;
        for (int position = start, end = afterDigits(format, start); position < end; position++) {
            value = Math.min(Integer.MAX_VALUE, 10 * value + format[position] - '0');
        }
        return (int) value;
    }
}
