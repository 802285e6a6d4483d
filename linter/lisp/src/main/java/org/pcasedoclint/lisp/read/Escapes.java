package org.pcasedoclint.lisp.read;

import java.util.Locale;
import org.pcasedoclint.lisp.LispString;

/** Reads character literals, and the backslash sequences that they share with strings. */
final class Escapes {
    static final int ALT = 1 << 22;
    static final int SUPER = 1 << 23;
    static final int HYPER = 1 << 24;
    static final int SHIFT = 1 << 25;
    static final int CONTROL = 1 << 26;
    static final int META = 1 << 27;
    static final int MODIFIERS = ALT | SUPER | HYPER | SHIFT | CONTROL | META;

    private static final String NAMED = "abdefnrtv";
    private static final String NAMED_VALUES = "\007\b\177\033\f\n\r\t\013";
    private static final int MAX_NAME_LENGTH = 200;
    private static final int MAX_HEX_DIGITS = 15;
    private static final int DELETE = 0x7F;

    private final Cursor cursor;
    private final int start;
    private int modifierCount;

    private Escapes(Cursor cursor) {
        this.cursor = cursor;
        start = cursor.offset();
    }

    /** Reads the sequence whose backslash is next. A short octal or hex code above 127 gives a raw byte. */
    static int read(Cursor cursor, boolean inString) {
        Escapes escapes = new Escapes(cursor);
        cursor.next();
        return escapes.afterBackslash(inString);
    }

    /** Reads the literal whose question mark is next. */
    static int readCharacter(Cursor cursor) {
        int start = cursor.offset();
        cursor.next();
        if (cursor.peek() == ' ' || cursor.peek() == '\t') {
            return cursor.next();
        }
        int character = new Escapes(cursor).plainOrEscaped();
        if (!Cursor.endsToken(cursor.peek()) && cursor.peek() != '?' && cursor.peek() != '.') {
            throw new SyntaxError(SyntaxError.Kind.BAD_CHARACTER, start);
        }
        return LispString.isRawByte(character & ~MODIFIERS) ? character - LispString.RAW_BYTE_BASE : character;
    }

    /** Moves past the literal, also where a character beyond Unicode was decoded as several. */
    static void skipCharacter(Cursor cursor) {
        cursor.next();
        new Escapes(cursor).plainOrEscaped();
        while (cursor.peek() > DELETE) {
            cursor.next();
        }
    }

    private int plainOrEscaped() {
        if (++modifierCount > MAX_NAME_LENGTH) {
            throw malformed();
        }
        return cursor.consume('\\') ? afterBackslash(false) : required();
    }

    private int afterBackslash(boolean inString) {
        if (cursor.peek() >= '0' && cursor.peek() <= '7') {
            return byteOrCharacter(Integer.parseInt(cursor.consumeDigits(8, 3), 8));
        }
        int letter = required();
        return switch (letter) {
            case 'x' -> hex();
            case 'u' -> unicode(4);
            case 'U' -> unicode(8);
            case 'N' -> named();
            case '^' -> control(plainOrEscaped());
            case 'C' -> control(afterHyphen());
            case 'M' -> META | afterHyphen();
            case 'S' -> SHIFT | afterHyphen();
            case 'H' -> HYPER | afterHyphen();
            case 'A' -> ALT | afterHyphen();
            case 's' -> !inString && cursor.peek() == '-' ? SUPER | afterHyphen() : ' ';
            default -> NAMED.indexOf(letter) >= 0 ? NAMED_VALUES.charAt(NAMED.indexOf(letter)) : letter;
        };
    }

    private int afterHyphen() {
        if (!cursor.consume('-')) {
            throw malformed();
        }
        return plainOrEscaped();
    }

    private static int control(int character) {
        int base = character & ~MODIFIERS;
        int modifiers = character & MODIFIERS;
        if (base == '?') {
            return DELETE | modifiers;
        }
        boolean hasAsciiControl = (base >= '@' && base <= '_') || (base >= 'a' && base <= 'z');
        return hasAsciiControl ? (base & 0x1F) | modifiers : character | CONTROL;
    }

    private int hex() {
        String digits = cursor.consumeDigits(16, MAX_HEX_DIGITS);
        long code = digits.isEmpty() ? -1 : Long.parseLong(digits, 16);
        if (code < 0 || code > (MODIFIERS | LispString.MAX_CHAR)) {
            throw malformed();
        }
        return digits.length() < 3 ? byteOrCharacter((int) code) : (int) code;
    }

    private static int byteOrCharacter(int code) {
        return code > DELETE && code <= 0xFF ? LispString.RAW_BYTE_BASE + code : code;
    }

    private int unicode(int digitCount) {
        String digits = cursor.consumeDigits(16, digitCount);
        if (digits.length() < digitCount || Long.parseLong(digits, 16) > Character.MAX_CODE_POINT) {
            throw malformed();
        }
        return Integer.parseInt(digits, 16);
    }

    private int named() {
        if (!cursor.consume('{')) {
            throw malformed();
        }
        StringBuilder name = new StringBuilder();
        for (int character = required(); character != '}'; character = required()) {
            if (name.appendCodePoint(character).length() > MAX_NAME_LENGTH) {
                throw malformed();
            }
        }
        return characterNamed(name.toString().replaceAll("\\s+", " ").toUpperCase(Locale.ROOT));
    }

    private int characterNamed(String name) {
        try {
            int code = name.startsWith("U+") ? Integer.parseInt(name.substring(2), 16) : Character.codePointOf(name);
            if (!Character.isValidCodePoint(code)) {
                throw malformed();
            }
            return code;
        } catch (IllegalArgumentException unknownName) {
            throw malformed();
        }
    }

    private int required() {
        int character = cursor.next();
        if (character == Cursor.END) {
            throw new SyntaxError(SyntaxError.Kind.NO_DATUM, cursor.offset());
        }
        return character;
    }

    private SyntaxError malformed() {
        return new SyntaxError(SyntaxError.Kind.BAD_ESCAPE, start);
    }
}
