package org.pcasedoclint.lisp.rx;

import java.util.ArrayList;
import java.util.List;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.regexp.NamedClass;
import org.pcasedoclint.lisp.rx.Intervals.Range;

/** Any one of some characters and classes, or any other character. */
record CharacterChoice(Intervals characters, List<NamedClass> classes, boolean negated) {
    private static final int SHORTEST_RANGE = 3;

    static CharacterChoice of(Intervals characters) {
        boolean negated = characters.contains(LispString.MAX_CHAR);
        return new CharacterChoice(negated ? characters.complement() : characters, List.of(), negated);
    }

    CharacterChoice negate() {
        return new CharacterChoice(characters, classes, !negated);
    }

    /** The characters that match, classes apart. */
    Intervals matching() {
        return negated ? characters.complement() : characters;
    }

    Fragment spell(Spelling spelling) {
        if (classes.isEmpty() && characters.ranges().isEmpty()) {
            return negated ? Fragment.atom("[^z-a]") : Fragment.of(RegexpText.UNMATCHABLE, Fragment.Shape.SEQUENCE);
        }
        if (classes.isEmpty() && characters.isSingle() && (!negated || characters.contains('\n'))) {
            String only = characters.ranges().get(0).spelt(SHORTEST_RANGE);
            return Fragment.atom(negated ? "." : RegexpText.quote(only));
        }
        return Fragment.atom((negated ? "[^" : "[") + String.join("", items(spelling)) + "]");
    }

    /** A bracket must come first, a dash last and a caret not first, unless they lie inside a range. */
    private List<String> items(Spelling spelling) {
        boolean endsInBracket =
                characters.ranges().stream().anyMatch(range -> range.first() < ']' && range.last() == ']');
        boolean dash = characters.ranges().stream()
                .anyMatch(range -> range.first() == '-' || range.equals(new Range(',', '-')));
        Intervals rest = dash ? characters.without('-') : characters;
        List<String> items = new ArrayList<>();
        if (endsInBracket) {
            rest = rest.without(']');
            items.add("]");
        }
        for (Range range : rest.ranges()) {
            items.add(range.first() == ']' ? 0 : items.size(), range.spelt(SHORTEST_RANGE));
        }
        classes.forEach(named -> items.add("[:" + named.lispName() + ":]"));
        if (dash) {
            items.add("-");
        }
        if (items.get(0).startsWith("^")) {
            moveCaret(items, rest.ranges().get(0), spelling);
        }
        return items;
    }

    private void moveCaret(List<String> items, Range first, Spelling spelling) {
        if (first.size() > 1 || items.size() > 2 || negated) {
            spelling.doubt();
        }
        if (negated) {
            return;
        }
        if (first.size() > 1 && !spelling.isThatOf30()) {
            throw new Unsupported("an rx range from ‘^’, which older versions turn into a negation");
        }
        items.set(0, new Range(first.first() + 1, first.last()).spelt(SHORTEST_RANGE));
        items.add(Math.min(2, items.size()), "^");
    }
}
