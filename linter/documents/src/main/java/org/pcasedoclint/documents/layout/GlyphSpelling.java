package org.pcasedoclint.documents.layout;

import java.util.List;
import java.util.Optional;
import org.pcasedoclint.documents.reading.Spaces;
import org.pcasedoclint.documents.text.Glyph;

/**
 * How makeinfo writes a glyph.
 *
 * @param command the Texinfo command that gave it
 */
record GlyphSpelling(String written, Glyph glyph, String command) {
    private static final List<GlyphSpelling> UNICODE = List.of(
            new GlyphSpelling("⇒", Glyph.RESULT, "result"),
            new GlyphSpelling("error→", Glyph.ERROR, "error"),
            new GlyphSpelling("error-->", Glyph.ERROR, "error"),
            new GlyphSpelling("error->", Glyph.ERROR, "error"),
            new GlyphSpelling("⊣", Glyph.PRINT, "print"),
            new GlyphSpelling("-|", Glyph.PRINT, "print"),
            new GlyphSpelling("↦", Glyph.EXPANSION, "expansion"),
            new GlyphSpelling("→", Glyph.EXPANSION, "expansion"),
            new GlyphSpelling("≡", Glyph.EQUIVALENCE, "equiv"),
            new GlyphSpelling("∗", Glyph.POINT, "point"),
            new GlyphSpelling("★", Glyph.POINT, "point"),
            new GlyphSpelling("⋆", Glyph.POINT, "point"),
            new GlyphSpelling("…", Glyph.DOTS, "dots"));
    private static final List<GlyphSpelling> ASCII = List.of(
            new GlyphSpelling("=>", Glyph.RESULT, "result"),
            new GlyphSpelling("==>", Glyph.EXPANSION, "expansion"),
            new GlyphSpelling("==", Glyph.EQUIVALENCE, "equiv"),
            new GlyphSpelling("-!-", Glyph.POINT, "point"));
    private static final String FIRST_CHARACTERS = "⇒e⊣-↦→≡∗★⋆…=";

    /** The glyph at an offset. One spelt in ASCII counts only between spaces, since it could be part of a name. */
    static Optional<GlyphSpelling> at(String text, int offset, boolean asciiToo) {
        if (FIRST_CHARACTERS.indexOf(text.charAt(offset)) < 0) {
            return Optional.empty();
        }
        Optional<GlyphSpelling> found = among(UNICODE, text, offset);
        return found.isEmpty() && asciiToo ? among(ASCII, text, offset) : found;
    }

    private static Optional<GlyphSpelling> among(List<GlyphSpelling> spellings, String text, int offset) {
        for (GlyphSpelling spelling : spellings) {
            if (text.startsWith(spelling.written, offset) && spelling.standsApart(text, offset)) {
                return Optional.of(spelling);
            }
        }
        return Optional.empty();
    }

    private boolean standsApart(String text, int start) {
        int end = start + written.length();
        return glyph == Glyph.POINT
                || glyph == Glyph.ERROR
                || (written.length() == 1 && !written.equals("→"))
                || ((start == 0 || Spaces.isSpace(text.charAt(start - 1)))
                        && (end == text.length() || Spaces.isSpace(text.charAt(end))));
    }
}
