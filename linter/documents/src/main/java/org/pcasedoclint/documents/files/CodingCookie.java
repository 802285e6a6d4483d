package org.pcasedoclint.documents.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The character set that a file declares: in an Emacs cookie, {@code @documentencoding}, or a charset attribute. */
final class CodingCookie {
    /** Emacs looks for a cookie in the first lines, and for local variables this far from the end. */
    private static final int REACH = 3000;

    private static final Pattern DECLARATION =
            Pattern.compile("(?i)(?:\\bcoding:|@documentencoding|\\bcharset=)[ \\t\"']{0,4}([a-z][\\w-]{1,40})");

    private CodingCookie() {}

    static Optional<Charset> find(byte[] bytes) {
        int length = Math.min(bytes.length, REACH);
        String ends = new String(bytes, 0, length, StandardCharsets.ISO_8859_1)
                + "\n"
                + new String(bytes, bytes.length - length, length, StandardCharsets.ISO_8859_1);
        Matcher declaration = DECLARATION.matcher(ends);
        if (!declaration.find()) {
            return Optional.empty();
        }
        String name = javaName(declaration.group(1).toLowerCase(Locale.ROOT));
        // The declaration was read as ASCII, so a wide encoding cannot be the true one.
        boolean wide = name.contains("16") || name.contains("utf-32") || name.contains("utf32");
        return !wide && Charset.isSupported(name) ? Optional.of(Charset.forName(name)) : Optional.empty();
    }

    private static String javaName(String emacsName) {
        String name = emacsName.replaceFirst("-(?:unix|dos|mac)$", "").replaceFirst("^(?:iso-)?latin-(\\d)", "latin$1");
        return switch (name) {
            case "utf-8-emacs", "utf-8-auto", "prefer-utf-8", "mule-utf-8" -> "utf-8";
            case "latin1", "iso-8859-1", "us-ascii" -> "windows-1252";
            case "euc-japan", "japanese-iso-8bit" -> "euc-jp";
            case "japanese-shift-jis" -> "shift_jis";
            case "cyrillic-koi8" -> "koi8-r";
            case "chinese-iso-8bit" -> "gb2312";
            case "chinese-big5" -> "big5";
            case "mac-roman" -> "x-MacRoman";
            default -> name;
        };
    }
}
