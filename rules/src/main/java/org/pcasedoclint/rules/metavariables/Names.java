package org.pcasedoclint.rules.metavariables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.pcasedoclint.engine.NearNames;

/** How the names of metavariables relate to each other. All but {@link #normal} take names in normal form. */
final class Names {
    /** Words whose last s makes no plural, besides those that end in ss, us or is. */
    private static final Set<String> SINGULARS = Set.of(
            "alias",
            "atlas",
            "bias",
            "canvas",
            "news",
            "series",
            "species",
            "always",
            "yes",
            "pos",
            "cons",
            "abs",
            "lhs",
            "rhs",
            "css",
            "dos",
            "os",
            "ms",
            "fs",
            "res",
            "des",
            "cls",
            "trans",
            "regs",
            "this",
            "has",
            "emacs",
            "contents",
            "parens",
            "subs",
            "xs");

    private static final Pattern NUMBER = Pattern.compile("-?\\d+$");
    private static final Pattern INDEX_LETTER = Pattern.compile("(?<=...)-?[nmik]$");

    /** Up to this length, one edit makes another word: "beg" and "end", "old" and "odd". */
    private static final int SHORT_NAME = 4;

    /** From this length, two edits are still a slip. */
    private static final int LONG_NAME = 9;

    private static final int MIN_ABBREVIATION = 3;

    private Names() {}

    /** In lower case, without the underscore of an unused argument or the colon of a keyword. */
    static String normal(String written) {
        int start = 0;
        while (start < written.length() - 1 && "_:".indexOf(written.charAt(start)) >= 0) {
            start++;
        }
        return written.substring(start).toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** As a message writes a metavariable. */
    static String shout(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    /** The name and what it may be a plural or a numbered member of. Names that share a stem mean the same thing. */
    static List<String> stems(String name) {
        List<String> stems = new ArrayList<>(List.of(name));
        char last = name.isEmpty() ? ' ' : name.charAt(name.length() - 1);
        if (Character.isDigit(last)) {
            stems.add(NUMBER.matcher(name).replaceFirst(""));
        } else if (last == 's' && name.length() > 1) {
            stems.add(name.substring(0, name.length() - 1));
            singular(name).ifPresent(stems::add);
        } else if ("nmik".indexOf(last) >= 0) {
            stems.add(INDEX_LETTER.matcher(name).replaceFirst(""));
        }
        return stems;
    }

    static boolean areAkin(String first, String second) {
        return !Collections.disjoint(stems(first), stems(second));
    }

    /** Empty unless the name is a plural. */
    static Optional<String> singular(String name) {
        String word = name.substring(name.lastIndexOf('-') + 1);
        if (word.length() < MIN_ABBREVIATION
                || !word.endsWith("s")
                || word.endsWith("ss")
                || word.endsWith("us")
                || word.endsWith("is")
                || word.endsWith("pos")
                || SINGULARS.contains(word)) {
            return Optional.empty();
        }
        if (word.endsWith("ies")) {
            return Optional.of(name.substring(0, name.length() - "ies".length()) + "y");
        }
        boolean endsInEs =
                List.of("sses", "xes", "ches", "shes", "aliases").stream().anyMatch(word::endsWith);
        return Optional.of(name.substring(0, name.length() - (endsInEs ? 2 : 1)));
    }

    /** The candidate of which the name is a misspelling, an abbreviation or a longer form. */
    static Optional<String> nearMiss(String name, Collection<String> candidates) {
        int edits = name.length() >= LONG_NAME ? 2 : 1;
        return candidates.stream()
                .filter(candidate -> Math.max(name.length(), candidate.length()) > SHORT_NAME
                        && NearNames.isWithin(name, candidate, edits))
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(candidate -> abbreviates(name, candidate) || abbreviates(candidate, name))
                        .findFirst());
    }

    /** Whether the short name starts as the long one does, and has only letters of it, in their order. */
    static boolean abbreviates(String shorter, String longer) {
        if (shorter.length() < MIN_ABBREVIATION || longer.isEmpty() || shorter.charAt(0) != longer.charAt(0)) {
            return false;
        }
        int position = 0;
        for (int index = 0; index < shorter.length(); index++) {
            position = longer.indexOf(shorter.charAt(index), position) + 1;
            if (position == 0) {
                return false;
            }
        }
        return true;
    }
}
