package org.pcasedoclint.lisp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mutable string of Emacs characters, which go beyond Unicode. A unibyte string holds bytes, 0 to 255. Each character
 * has a property list, and neighbours that share the very same list object form one interval; replace such a list,
 * never change it.
 */
public final class LispString implements LispArray {
    public static final int MAX_CHAR = 0x3FFFFF;
    /** In a multibyte string, the raw byte B (128 to 255) is the character {@code RAW_BYTE_BASE + B}. */
    public static final int RAW_BYTE_BASE = 0x3FFF00;

    private static final int FIRST_NON_ASCII = 0x80;
    private static final int LAST_BYTE = 0xFF;
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    /** A stretch of characters with one property list; the end is exclusive. */
    public record Interval(int start, int end, Value properties) {}

    private final int[] characters;
    private boolean multibyte;
    private boolean spellingUnknown;
    private Value @Nullable [] properties;

    /** Takes over the array. */
    public LispString(int[] characters, boolean multibyte) {
        this.characters = characters;
        this.multibyte = multibyte;
    }

    /** A string that is multibyte if it holds anything but ASCII. */
    public static LispString of(String text) {
        int[] characters = new int[text.codePointCount(0, text.length())];
        for (int index = 0, offset = 0; index < characters.length; index++) {
            characters[index] = text.codePointAt(offset);
            offset += Character.charCount(characters[index]);
        }
        return ofCharacters(characters);
    }

    /** Takes over the array. The string is multibyte if it holds anything but ASCII. */
    public static LispString ofCharacters(int[] characters) {
        return new LispString(characters, !isAscii(characters));
    }

    /** A regexp that matches what Emacs's does but may be spelt otherwise. Only a search may look at its text. */
    public static LispString regexpOfUnknownSpelling(String regexp) {
        LispString string = of(regexp);
        string.spellingUnknown = true;
        return string;
    }

    public static boolean isCharacter(Value value) {
        return value instanceof Fixnum code && code.value() >= 0 && code.value() <= MAX_CHAR;
    }

    public static boolean isRawByte(int character) {
        return character >= RAW_BYTE_BASE + FIRST_NON_ASCII;
    }

    private static boolean isAscii(int[] characters) {
        for (int character : characters) {
            if (character >= FIRST_NON_ASCII) {
                return false;
            }
        }
        return true;
    }

    public boolean isMultibyte() {
        return multibyte;
    }

    @Override
    public int length() {
        return known().length;
    }

    public int charAt(int index) {
        return known()[index];
    }

    /** The character as it would stand in a multibyte string, where a byte above 127 is a raw byte. */
    public int multibyteCharAt(int index) {
        int character = known()[index];
        return multibyte || character < FIRST_NON_ASCII ? character : RAW_BYTE_BASE + character;
    }

    /** A copy of the characters. */
    public int[] characters() {
        Budget.chargePass(length());
        return known().clone();
    }

    @Override
    public Value get(int index) {
        return Fixnum.of(known()[index]);
    }

    @Override
    public void set(int index, Value element) {
        if (!isCharacter(element)) {
            throw LispSignal.wrongType("characterp", element);
        }
        int character = (int) ((Fixnum) element).value();
        if (!multibyte && character > LAST_BYTE) {
            if (!isAscii(known())) {
                throw LispSignal.outOfRange(this, element);
            }
            multibyte = true;
        }
        known()[index] = character;
    }

    /** A fresh string of the characters from start to before end, with their properties. */
    public LispString substring(int start, int end) {
        LispString part = new LispString(Arrays.copyOfRange(known(), start, end), multibyte);
        part.properties = properties == null ? null : Arrays.copyOfRange(properties, start, end);
        return part;
    }

    public Value propertiesAt(int index) {
        return properties == null ? Symbol.NIL : properties[index];
    }

    public void setProperties(int start, int end, Value plist) {
        if (properties == null) {
            properties = new Value[known().length];
            Arrays.fill(properties, Symbol.NIL);
        }
        Arrays.fill(properties, start, end, plist);
    }

    /** The intervals that have properties, in order. */
    public List<Interval> intervals() {
        List<Interval> intervals = new ArrayList<>();
        for (int start = 0, end = 0; properties != null && start < known().length; start = end) {
            while (end < known().length && Equality.eq(properties[end], properties[start])) {
                end++;
            }
            if (properties[start].isTrue()) {
                intervals.add(new Interval(start, end, properties[start]));
            }
        }
        return intervals;
    }

    /** Whether both hold the same characters, as {@code string=} asks. */
    public boolean hasSameText(LispString other) {
        Budget.chargePass(Math.min(length(), other.length()));
        return Arrays.equals(known(), other.known()) && (multibyte == other.multibyte || isAscii(known()));
    }

    int textHash() {
        Budget.chargePass(length());
        return Arrays.hashCode(known());
    }

    /** The text for Java. What Unicode lacks becomes U+FFFD. */
    public String text() {
        Budget.chargePass(length());
        StringBuilder text = new StringBuilder(known().length);
        for (int character : known()) {
            text.appendCodePoint(character > Character.MAX_CODE_POINT ? REPLACEMENT_CHARACTER : character);
        }
        return text.toString();
    }

    /** The characters for a search, as they would stand in a multibyte string. */
    public int[] regexpCharacters() {
        return spellingUnknown ? characters.clone() : multibyteCharacters();
    }

    /** The characters as they would stand in a multibyte string. */
    public int[] multibyteCharacters() {
        int[] all = new int[length()];
        Arrays.setAll(all, this::multibyteCharAt);
        return all;
    }

    private int[] known() {
        if (spellingUnknown) {
            throw new Unsupported("how this version of Emacs spells that regexp");
        }
        return characters;
    }

    @Override
    public String toString() {
        return Printer.describe(this);
    }
}
