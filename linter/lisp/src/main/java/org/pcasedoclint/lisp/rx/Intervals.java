package org.pcasedoclint.lisp.rx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pcasedoclint.lisp.LispString;

/** A set of characters, as sorted ranges that do not touch. */
record Intervals(List<Range> ranges) {
    static final Intervals NONE = new Intervals(List.of());

    /** Both ends are inclusive. */
    record Range(int first, int last) {
        static Range of(int character) {
            return new Range(character, character);
        }

        int size() {
            return last - first + 1;
        }

        /** As written between square brackets, with a dash if it has at least so many characters. */
        String spelt(int shortestWithDash) {
            if (size() >= shortestWithDash) {
                return RegexpText.of(first) + "-" + RegexpText.of(last);
            }
            StringBuilder all = new StringBuilder();
            for (int character = first; character <= last; character++) {
                all.append(RegexpText.of(character));
            }
            return all.toString();
        }
    }

    static Intervals of(int character) {
        return new Intervals(List.of(Range.of(character)));
    }

    static Intervals covering(Stream<Range> ranges) {
        List<Range> merged = new ArrayList<>();
        for (Range range : ranges.sorted(Comparator.comparingInt(Range::first)).toList()) {
            int top = merged.size() - 1;
            if (top >= 0 && range.first() <= merged.get(top).last() + 1) {
                Range touched = merged.get(top);
                merged.set(top, new Range(touched.first(), Math.max(touched.last(), range.last())));
            } else {
                merged.add(range);
            }
        }
        return new Intervals(merged);
    }

    static Intervals union(List<Intervals> sets) {
        return covering(sets.stream().flatMap(set -> set.ranges.stream()));
    }

    static Intervals intersection(List<Intervals> sets) {
        return union(sets.stream().map(Intervals::complement).toList()).complement();
    }

    Intervals complement() {
        List<Range> gaps = new ArrayList<>();
        int next = 0;
        for (Range range : ranges) {
            if (range.first() > next) {
                gaps.add(new Range(next, range.first() - 1));
            }
            next = range.last() + 1;
        }
        if (next <= LispString.MAX_CHAR) {
            gaps.add(new Range(next, LispString.MAX_CHAR));
        }
        return new Intervals(gaps);
    }

    Intervals without(int character) {
        return intersection(List.of(this, of(character).complement()));
    }

    boolean contains(int character) {
        return ranges.stream().anyMatch(range -> range.first() <= character && character <= range.last());
    }

    boolean isSingle() {
        return ranges.size() == 1 && ranges.get(0).size() == 1;
    }
}
