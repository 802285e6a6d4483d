package org.pcasedoclint.rules.metavariables;

import java.util.Set;
import org.pcasedoclint.documents.text.Mark;

/** Tells the capitals that are acronyms or emphasis from those that may be metavariables. */
final class CommonCapitals {
    private static final Set<String> EMPHASIS = words("""
            all also always and any are bug but caution do does each every fixme important is may must nb never no non
            none not note ok once only or same should the this todo warning will xxx""");
    private static final Set<String> ACRONYMS = words("""
            ansi api ascii ast bnf bol bom car cdr cl clos cpu crlf css del dfa dwim eieio elpa eof eol esc faq ftp gc
            gnu gui html http https id ieee io iso json lf lfd lhs lisp mime ml nan nil os pdf posix ret rfc rhs smie
            spc sql ssh svg tab tcp tls tty ui uri url utc utf xml""");

    private static final Set<String> USUAL_ARGUMENTS = words("""
            alist arg args beg body buffer char count element elt end exp expr file filename form frame fun func function
            index item key list msg name number obj object plist pos position predicate prompt regexp seq sequence start
            str string symbol table target thing val value var vector window""");

    private CommonCapitals() {}

    static boolean isUsualArgument(String name) {
        return USUAL_ARGUMENTS.contains(name);
    }

    static boolean isCommon(String name) {
        return EMPHASIS.contains(name) || ACRONYMS.contains(name);
    }

    /** A single letter is as often a key, a language or a pronoun. */
    static boolean mayBeMetavariable(Mention use) {
        return use.name().length() > 1
                && Character.isLetter(use.written().charAt(0))
                && use.name().chars().allMatch(character -> Character.isLetterOrDigit(character) || character == '-')
                && (!use.isBare() || standsAlone(use))
                && (use.written().equals(use.name())
                        || MetavariableNames.stems(use.name()).stream().noneMatch(CommonCapitals::isCommon));
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }

    /** Not quoted, and no part of a longer name such as "LEFT/TOP" or "vc-BACKEND-diff". */
    private static boolean standsAlone(Mention use) {
        String text = use.text().text();
        int start = use.mark().start();
        int end = use.mark().end();
        return (start == 0 || Character.isWhitespace(text.charAt(start - 1)) || text.charAt(start - 1) == '(')
                && (end == text.length() || "/-(:=<>*+_".indexOf(text.charAt(end)) < 0)
                && !use.text().isMarked(start, Mark.Kind.CODE);
    }
}
