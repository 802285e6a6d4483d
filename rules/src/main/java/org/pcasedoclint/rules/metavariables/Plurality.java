package org.pcasedoclint.rules.metavariables;

import java.util.List;
import java.util.regex.Pattern;

/** What fills a slot with a plural name. */
enum Plurality {
    ONE,
    /** Several things, side by side in the list that holds the slot. */
    SEVERAL,
    /** One list, for which a plural is the right name. */
    LIST,
    UNKNOWN;

    private static final Phrase CALLED_LIST = Phrase.after(
            ",? ?(?:\\w+ ){0,4}?(?:an?|the) (?:[\\w-]+ ){0,2}?(?:[ap]?list|vector|sequence|set|array|string|table)");
    private static final Phrase LIST_OF_IT =
            Phrase.before("[ap]?list|vector|sequence|(?:element|member|item|entry|entrie)s? (?:of|in)");
    private static final Phrase COUNTED = Phrase.before(
            "(?:last|first|each|one|any|all) (?:\\w+ )?of(?: the| its)?|(?:evaluat|execut|run)\\w*(?: the| its)?");

    private static final Phrase CALLED_ONE =
            Phrase.after("(?:is|(?:should|must) be) (?:an?|one) (?:\\S+ )??(\\w+)(?=[.;]| (?:to|that|which) )");
    private static final Phrase RUN = Phrase.after("(?:are (?:then )?)?(?:run|evaluated|executed)");

    /** A text says what a name is in its first few uses. */
    private static final int MAX_USES = 10;

    /** Code is written form after form, never as a list of its own. */
    private static final Pattern CODE = Pattern.compile("(?:.*-)?(?:forms|exprs|expressions|statements|sexps)");

    /** What the prose says of a name. Only the last slot of a list can hold several things. */
    static Plurality told(String name, Mentions mentions, boolean isLast) {
        List<Mention> uses = mentions.named(name).stream()
                .filter(Mention::isInProse)
                .limit(MAX_USES)
                .toList();
        if (uses.stream().anyMatch(use -> CALLED_LIST.isBeside(use) || LIST_OF_IT.isBeside(use))) {
            return LIST;
        }
        if (isLast
                && (CODE.matcher(name).matches()
                        || uses.stream().anyMatch(use -> COUNTED.isBeside(use) || RUN.isBeside(use)))) {
            return SEVERAL;
        }
        return uses.stream().anyMatch(Plurality::isCalledOne) ? ONE : UNKNOWN;
    }

    /** "PATTERNS is a single pattern", with no alternative after it. */
    private static boolean isCalledOne(Mention use) {
        String singular = Plurals.singular(use.name()).orElseThrow();
        return CALLED_ONE
                .group(use)
                .filter(noun -> singular.equals(noun) || singular.endsWith("-" + noun))
                .isPresent();
    }
}
