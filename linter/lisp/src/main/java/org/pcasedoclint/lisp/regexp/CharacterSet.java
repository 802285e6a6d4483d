package org.pcasedoclint.lisp.regexp;

import java.util.List;
import java.util.Set;

/** What stands between square brackets. */
record CharacterSet(boolean negated, List<Range> ranges, Set<NamedClass> classes) {
    record Range(int first, int last) {}

    boolean contains(int character, boolean foldCase) {
        return negated
                != (isListed(character)
                        || (foldCase && isListedInOtherCase(character))
                        || isInClass(character, foldCase));
    }

    private boolean isListedInOtherCase(int character) {
        return isListed(CaseTable.fold(character)) || isListed(CaseTable.upcase(character));
    }

    private boolean isListed(int character) {
        for (Range range : ranges) {
            if (range.first() <= character && character <= range.last()) {
                return true;
            }
        }
        return false;
    }

    private boolean isInClass(int character, boolean foldCase) {
        for (NamedClass named : classes) {
            if (named.contains(character, foldCase)) {
                return true;
            }
        }
        return false;
    }
}
