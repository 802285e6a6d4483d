package org.pcasedoclint.rules.examples;

import java.util.regex.Pattern;
import org.pcasedoclint.engine.examples.extract.Claim;
import org.pcasedoclint.engine.examples.extract.Example;

/** What the text around an example says of it. */
final class Framing {
    private static final Pattern WRONG = Pattern.compile(
            "(?i)\\b(?:invalid|wrong(?:ly)?|incorrect\\w*|erroneous|illegal"
                    + "|mistake\\w*|bad|broken|buggy|pitfall|trap|gotcha|oops|tempt\\w+|naive\\w*|unbalanced|malformed|complain\\w*"
                    + "|(?:signals?|raises?|gives?|causes?|get|gets|is|throws?|produces?) an error|error:|fails|unreachable"
                    + "|never (?:reached|runs|matches)|(?:not|n[’']t|never) (?:work|write|do|valid|allowed|what)|cannot write)\\b");

    private static final Pattern SENTENCE_END = Pattern.compile("[.!?][\"”)]?\\s+(?=\\p{Lu})");
    private static final Pattern COMMENT = Pattern.compile(";[^\\n]*+");

    private Framing() {}

    /** Whether the sentences next to the example, a comment in it or an error that it claims call it wrong. */
    static boolean presentsAsWrong(Example example) {
        return says(example, WRONG)
                || example.steps().stream()
                        .flatMap(step -> step.claims().stream())
                        .anyMatch(claim -> claim.kind() == Claim.Kind.ERROR);
    }

    /** Looks in the sentence before a block, the one after and its comments; or in the paragraph of an inline form. */
    static boolean says(Example example, Pattern phrase) {
        if (example.block().isEmpty()) {
            return holds(example.introduction(), phrase);
        }
        String[] before = SENTENCE_END.split(example.introduction(), -1);
        String[] after = SENTENCE_END.split(example.sequel(), -1);
        // A paragraph of one sentence that ends in a colon leads up to the next example.
        boolean leadsOn = after[0].stripTrailing().endsWith(":")
                && Character.isUpperCase(after[0].stripLeading().charAt(0));
        return holds(before[before.length - 1], phrase)
                || (!leadsOn && holds(after[0], phrase))
                || COMMENT.matcher(example.block().get().content().text())
                        .results()
                        .anyMatch(comment -> holds(comment.group(), phrase));
    }

    private static boolean holds(String text, Pattern phrase) {
        return phrase.matcher(text.replace('\n', ' ')).find();
    }
}
