package org.pcasedoclint.rules.examples;

import java.util.regex.Pattern;
import org.pcasedoclint.documents.model.CodeBlock;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.engine.examples.extract.Example;
import org.pcasedoclint.engine.examples.extract.Flaw;

/** A text that walks through a definition shows it piece by piece, and the pieces need not be balanced. */
final class Excerpts {
    private static final Pattern PART = Pattern.compile(
            "(?i)\\b(?:(?:first|next|last|this|these|following|opening|second|third) (?:\\w+ )?(?:lines?|part|half)"
                    + "|begins|starts|beginning|fragment|excerpt|so far|continues|rest of)\\b");

    /** Each flaw is looked for in every block, so only so many are. */
    private static final int MAX_BLOCKS = 2_000;

    private Excerpts() {}

    static boolean isExcerpt(Example example, Flaw flaw, Document document) {
        if (flaw.kind() != Flaw.Kind.UNCLOSED && flaw.kind() != Flaw.Kind.STRAY_CLOSE) {
            return false;
        }
        String excerpt = example.block().map(Excerpts::squeezed).orElse("");
        return goesOnInProse(example, flaw)
                || (!example.hasClaims() && Framing.says(example, PART))
                || document.find(CodeBlock.class).stream()
                        .limit(MAX_BLOCKS)
                        .filter(block -> block.content().text().length() > excerpt.length())
                        .map(Excerpts::squeezed)
                        .anyMatch(code -> code.length() > excerpt.length() + 2 && code.contains(excerpt));
    }

    /** Without markup, a line of the form that is not indented is taken for prose. */
    private static boolean goesOnInProse(Example example, Flaw flaw) {
        return flaw.kind() == Flaw.Kind.STRAY_CLOSE
                ? balance(example.introduction()) > 0
                : balance(example.sequel()) < 0;
    }

    private static long balance(String text) {
        return text.chars()
                .map(character -> character == '(' ? 1 : character == ')' ? -1 : 0)
                .sum();
    }

    private static String squeezed(CodeBlock block) {
        return block.content().text().replaceAll(";[^\\n]*+|\\s++", "");
    }
}
