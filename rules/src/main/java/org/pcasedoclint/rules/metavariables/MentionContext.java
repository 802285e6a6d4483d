package org.pcasedoclint.rules.metavariables;

import org.pcasedoclint.documents.text.Mark;

/** What the words around a metavariable tell of it. */
final class MentionContext {
    private static final Phrase NAMES_IT = Phrase.before(
            "say|called|named|(?:denoted|represented) by|(?:known|referred to) as|call (?:it|this|them|that)"
                    + "|where|let|get|argument (?:to \\S+ )?is|an?|some|each|every|any|another|one|its|their");
    private static final Phrase SAYS_WHAT_IT_IS = Phrase.before(
            "(?:pcase|symbol|variable|integer|number|list|string|function|value|expression|form|pattern|predicate|name|index"
                    + "|element|field|key|type|object|vector|result|slot|clause|character|position|column|line|property)s?,?");
    private static final Phrase DEFINES_IT =
            Phrase.after("(?:stands?|to stand) for|denotes?|to (?:denote|mean)|(?:refers|to refer) to|represents");
    private static final Phrase KEYWORD = Phrase.before("(?<![^\\s(]):[\\w-]+");
    private static final String SEVERAL_PARAMETERS =
            "(?:two|three|four|five|six|\\d|the|these|following|as|with|its) (?:optional )?(?:arguments|args|parameters)";
    private static final String ONE_PARAMETER =
            "(?:call\\w*|invoked|tak\\w+|accept\\w*|receiv\\w+|pass\\w*|given|function of)"
                    + "\\b[^.]{0,80}\\b(?:argument|arg|parameter)";
    private static final Phrase LISTS_PARAMETERS = Phrase.inSentenceBefore(SEVERAL_PARAMETERS + "|" + ONE_PARAMETER);

    private static final Phrase COUNTS_PARAMETERS =
            Phrase.inSentenceBefore("(?:two|three|four|five|six|\\d) (?:arguments|args|parameters)");
    private static final Phrase CALLED_ARGUMENT = Phrase.before(
            "(?:optional|first|second|third|fourth|fifth|last|the|if|when) (?:argument|arg)|(?:an?|with) (?:non-)?nil");
    private static final Phrase OWN_ARGUMENT = Phrase.before("(?<!an\\s)optional (?:\\w+ )?(?:argument|arg)");
    private static final Phrase CONDITION = Phrase.before("if|when|unless|and|or|but");
    private static final Phrase TESTED = Phrase.after("(?:is|are) (?:non-?nil|nil|omitted)");
    private static final Phrase IF_GIVEN = Phrase.after(",? ?if (?:non-?nil|given|specified)|non-?nil means");
    private static final Phrase ARGUMENT_OF_ANOTHER = Phrase.after("(?:argument|arg|parameter)s?");
    private static final Phrase ELSEWHERE =
            Phrase.after("(?:in|of|to|for) (?:the|these) (?:following|other|functions)|part");
    private static final Phrase BARE = Phrase.before(
            "if|when|unless|whether|but|for|of|in|into|within|from|with|by|on|to|than|that|returns?|evaluates?|evaluating|[.;]");

    private static final Phrase ARTICLE = Phrase.before("the|an?");

    private MentionContext() {}

    /** Whether the sentence brings the name in: "call it X", "an integer N", "called with two arguments, A and B". */
    static boolean introduces(Mention use) {
        boolean named = NAMES_IT.isBeside(use)
                || SAYS_WHAT_IT_IS.isBeside(use)
                || DEFINES_IT.isBeside(use)
                || KEYWORD.isBeside(use);
        return use.isInProse() && (named || isListedAsParameter(use));
    }

    static boolean isListedAsParameter(Mention use) {
        return LISTS_PARAMETERS.isBeside(use);
    }

    /** "Called with two arguments, A and B": a surer sign than {@link #isListedAsParameter} asks for. */
    static boolean isOneOfParameters(Mention use) {
        return COUNTS_PARAMETERS.isBeside(use);
    }

    /** "The optional argument X", "if X is nil". */
    static boolean treatsAsArgument(Mention use) {
        return CALLED_ARGUMENT.isBeside(use)
                || (CONDITION.isBeside(use) && TESTED.isBeside(use))
                || IF_GIVEN.isBeside(use);
    }

    /** "Optional third argument X" is how a text turns to the next argument of its own function. */
    static boolean presentsAsOwnArgument(Mention use) {
        return OWN_ARGUMENT.isBeside(use);
    }

    /** "Its X argument", "X in the following functions": how a text speaks of what is another's. */
    static boolean isAttributed(Mention use) {
        return ARGUMENT_OF_ANOTHER.isBeside(use) || ELSEWHERE.isBeside(use);
    }

    /** Whether it is used with no article or noun, like a name that the reader has met. */
    static boolean takesAsKnown(Mention use) {
        return use.mark().start() == 0 || BARE.isBeside(use);
    }

    static boolean followsArticle(Mention use) {
        return ARTICLE.isBeside(use);
    }

    /** The plain word that follows, if one does. */
    static String nextWord(Mention use) {
        String text = use.text().text();
        int start = use.mark().end() + 1;
        int end = start;
        while (end < text.length() && (Character.isLetter(text.charAt(end)) || text.charAt(end) == '-')) {
            end++;
        }
        boolean plain = end > start
                && Character.isWhitespace(text.charAt(start - 1))
                && !use.text().isMarked(start, Mark.Kind.METAVARIABLE)
                && !use.text().isMarked(start, Mark.Kind.CODE);
        return plain ? text.substring(start, end) : "";
    }
}
