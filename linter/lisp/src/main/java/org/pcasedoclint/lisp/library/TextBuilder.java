package org.pcasedoclint.lisp.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pcasedoclint.lisp.Budget;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.LispString.Interval;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Plists;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;

/** Builds a string as {@code concat} does, with text properties, and charges for each character before taking it. */
final class TextBuilder {
    private static final int FIRST_CAPACITY = 16;

    private final Budget budget;
    private final List<Interval> intervals = new ArrayList<>();
    private int[] characters = new int[FIRST_CAPACITY];
    private int length;
    private boolean multibyte;

    TextBuilder(Budget budget) {
        this.budget = budget;
    }

    static LispString of(Call call, String text) {
        call.budget().allocate(text.length());
        return LispString.of(text);
    }

    /** What {@code substring} gives for indices that are in range. */
    static LispString slice(Budget budget, LispString string, int start, int end) {
        return new TextBuilder(budget).append(string, start, end).build();
    }

    TextBuilder append(LispString string) {
        return append(string, 0, string.length());
    }

    TextBuilder append(LispString string, int start, int end) {
        reserve(end - start);
        for (Interval interval : string.substring(start, end).intervals()) {
            budget.allocate(Lists.cells(interval.properties()).size());
            Value copy = Plists.reversed(interval.properties());
            intervals.add(new Interval(length + interval.start(), length + interval.end(), copy));
        }
        for (int index = start; index < end; index++) {
            characters[length++] = string.multibyteCharAt(index);
        }
        multibyte |= string.isMultibyte();
        return this;
    }

    TextBuilder append(String text) {
        return append(LispString.of(text));
    }

    TextBuilder append(int character) {
        return repeat(character, 1);
    }

    /** A count below zero counts as zero. */
    TextBuilder repeat(int character, long count) {
        if (count > 0) {
            reserve(count);
            Arrays.fill(characters, length, length + (int) count, character);
            length += (int) count;
            multibyte |= character >= 0x80 && !LispString.isRawByte(character);
        }
        return this;
    }

    LispString build() {
        int[] text = Arrays.copyOf(characters, length);
        if (!multibyte) {
            Arrays.setAll(text, index -> text[index] & 0xff);
        }
        LispString string = new LispString(text, multibyte);
        intervals.forEach(interval -> string.setProperties(interval.start(), interval.end(), interval.properties()));
        return string;
    }

    private void reserve(long count) {
        budget.allocate(count);
        if (length + count > characters.length) {
            characters = Arrays.copyOf(characters, Math.max(2 * characters.length, length + (int) count));
        }
    }
}
