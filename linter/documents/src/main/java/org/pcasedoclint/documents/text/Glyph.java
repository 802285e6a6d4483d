package org.pcasedoclint.documents.text;

/** How the signs of Lisp manuals stand in a {@link MarkedText}, whichever markup gave them. */
public enum Glyph {
    RESULT("⇒"),
    ERROR("error→"),
    PRINT("⊣"),
    EXPANSION("↦"),
    EQUIVALENCE("≡"),
    POINT("∗"),
    DOTS("…");

    private final String text;

    Glyph(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }
}
