package org.pcasedoclint.cli;

import java.util.List;
import java.util.Random;

/** Damages a document in ways that leave most of it readable, so that the damage reaches the examples and the rules. */
final class Damage {
    private static final List<String> TOKENS = List.of(
            "\n",
            "\n\n",
            " ",
            "(",
            ")",
            "()",
            "[",
            "]",
            "{",
            "}",
            "\"",
            "\"\"",
            "'",
            "`",
            ",",
            ",@",
            " . ",
            ".",
            "\\",
            "?",
            "_",
            "@",
            "@var{}",
            "@code{}",
            "@dots{}",
            "...",
            "@item ",
            "@itemx ",
            "@result{} ",
            " => ",
            "@error{} ",
            "@equiv{} ",
            " &rest ",
            " &optional ",
            "#1=",
            "#1#",
            "#'",
            "nil",
            "(pcase)",
            "(pred)",
            "(or)",
            "(rx)",
            "1e999",
            "99999999999999999999",
            "‘",
            "’",
            "İ",
            "ß",
            "😀",
            "\t",
            "\r",
            "\033[1m",
            "##[error]",
            "\n::error::");
    private static final int MOST_EDITS = 6;
    private static final int LONGEST_PIECE = 40;

    private Damage() {}

    /** Pieces of the donor may end up in the result. */
    static String inflict(String document, String donor, Random random) {
        StringBuilder text = new StringBuilder(document);
        for (int edits = 1 + random.nextInt(MOST_EDITS); edits > 0; edits--) {
            int start = random.nextInt(text.length() + 1);
            switch (random.nextInt(6)) {
                case 0 -> text.delete(start, start + random.nextInt(LONGEST_PIECE));
                case 1 -> text.insert(start, piece(donor, random));
                case 2 ->
                    text.insert(text.indexOf("\n", start) + 1, line(random.nextBoolean() ? document : donor, random));
                case 3 -> replaceWord(text, start, random.nextBoolean() ? "" : token(random));
                default -> text.insert(start, token(random));
            }
        }
        return text.toString();
    }

    private static void replaceWord(StringBuilder text, int within, String replacement) {
        int start = within;
        int end = within;
        while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        text.replace(start, end, replacement);
    }

    private static String token(Random random) {
        return TOKENS.get(random.nextInt(TOKENS.size()));
    }

    private static String piece(String text, Random random) {
        int start = random.nextInt(text.length());
        return text.substring(start, Math.min(text.length(), start + random.nextInt(LONGEST_PIECE)));
    }

    private static String line(String text, Random random) {
        List<String> lines = text.lines().toList();
        return lines.get(random.nextInt(lines.size())) + "\n";
    }
}
