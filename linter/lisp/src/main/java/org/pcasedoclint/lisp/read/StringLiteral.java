package org.pcasedoclint.lisp.read;

import java.util.Arrays;
import org.pcasedoclint.lisp.LispString;

/** A string literal, with the place in the source of each of its characters. */
public final class StringLiteral {
    private static final int HIGH_BIT = 0x80;

    private final int[] characters;
    private final int[] starts;
    private final int[] ends;
    private final int end;
    private int count;

    StringLiteral(Cursor cursor) {
        int opening = cursor.offset();
        cursor.skipString();
        end = cursor.offset();
        characters = new int[end - opening];
        starts = new int[end - opening];
        ends = new int[end - opening];
        cursor.moveTo(opening + 1L);
        while (cursor.offset() < end - 1) {
            readCharacter(cursor);
        }
        if (cursor.offset() >= end) {
            throw new SyntaxError(SyntaxError.Kind.BAD_ESCAPE, starts[count - 1]);
        }
        cursor.moveTo(end);
    }

    /** Reads the literal whose opening quote is at the offset. Throws {@link SyntaxError}. */
    public static StringLiteral at(CharSequence text, int offset) {
        return new StringLiteral(new Cursor(text, offset));
    }

    /** A fresh string. */
    public LispString value() {
        int[] text = Arrays.copyOf(characters, count);
        for (int character : text) {
            if (character >= HIGH_BIT && !LispString.isRawByte(character)) {
                return new LispString(text, true);
            }
        }
        for (int index = 0; index < count; index++) {
            text[index] &= 0xFF;
        }
        return new LispString(text, false);
    }

    /** The offset at which the character with this index (in code points) starts, at its backslash if it has one. */
    public int sourceStart(int index) {
        return starts[index];
    }

    /** The offset just after the character with this index. */
    public int sourceEnd(int index) {
        return ends[index];
    }

    /** The offset just after the closing quote. */
    public int end() {
        return end;
    }

    private void readCharacter(Cursor cursor) {
        int start = cursor.offset();
        boolean escaped = cursor.peek() == '\\';
        if (escaped && (cursor.peek(1) == '\n' || cursor.peek(1) == ' ')) {
            cursor.moveTo(start + 2L);
        } else if (escaped && cursor.peek(1) == '\r' && cursor.peek(2) == '\n') {
            cursor.moveTo(start + 3L);
        } else {
            characters[count] = escaped ? withoutModifiers(Escapes.read(cursor, true), start) : cursor.next();
            starts[count] = start;
            ends[count++] = cursor.offset();
        }
    }

    private static int withoutModifiers(int character, int offset) {
        int base = character & ~Escapes.MODIFIERS;
        int modifiers = character & Escapes.MODIFIERS;
        if (modifiers == 0) {
            return base;
        }
        if (modifiers == Escapes.CONTROL && base == ' ') {
            return 0;
        }
        if ((modifiers & Escapes.SHIFT) != 0 && Character.isLetter(base)) {
            base = Character.toUpperCase(base);
            modifiers &= ~Escapes.SHIFT;
        }
        if (base >= HIGH_BIT || (modifiers & ~Escapes.META) != 0) {
            throw new SyntaxError(SyntaxError.Kind.BAD_ESCAPE, offset);
        }
        return modifiers == 0 ? base : LispString.RAW_BYTE_BASE + (base | HIGH_BIT);
    }
}
