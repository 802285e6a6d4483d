package org.pcasedoclint.lisp;

import java.util.Arrays;
import org.pcasedoclint.lisp.Printer.Option;

/** Writes symbols, strings and bool-vectors with the escapes that make them read back. */
final class AtomPrinter {
    private static final String SPECIAL_IN_SYMBOLS = "\"\\';#(),`[]\u00a0";
    private static final int DELETE = 0x7F;
    private static final int BYTE_MASK = 0xFF;

    private final Printer printer;
    private final StringBuilder out;

    AtomPrinter(Printer printer, StringBuilder out) {
        this.printer = printer;
        this.out = out;
    }

    void symbol(Symbol symbol, boolean readably) {
        String name = symbol.name();
        if (!symbol.isInterned() && printer.has(Option.GENSYM)) {
            out.append("#:");
        } else if (name.isEmpty()) {
            out.append("##");
        }
        for (int index = 0; index < name.length(); index++) {
            out.append(readably && needsEscape(name, index) ? "\\" : "").append(name.charAt(index));
        }
    }

    private boolean needsEscape(String name, int index) {
        char character = name.charAt(index);
        if (character == '?' || character == '.') {
            return index == 0 || printer.version().before(EmacsVersion.V29);
        }
        return character <= ' '
                || SPECIAL_IN_SYMBOLS.indexOf(character) >= 0
                || (index == 0 && NumberSyntax.isNumber(name));
    }

    void string(LispString string) {
        out.append('"');
        boolean afterHexEscape = false;
        for (int index = 0; index < string.length(); index++) {
            int character = string.multibyteCharAt(index);
            if (afterHexEscape && character <= DELETE && Character.digit(character, 16) >= 0) {
                out.append("\\ ");
            }
            afterHexEscape = character > DELETE
                    && !LispString.isRawByte(character)
                    && (printer.has(Option.ESCAPE_MULTIBYTE) || character > Character.MAX_CODE_POINT);
            if (afterHexEscape) {
                out.append(String.format("\\x%04x", character));
            } else {
                boolean digitFollows = index + 1 < string.length() && isOctalDigit(string.charAt(index + 1));
                stringCharacter(character, digitFollows);
            }
        }
        out.append('"');
    }

    void boolVector(BoolVector vector) {
        byte[] bytes = Arrays.copyOf(vector.bits().toByteArray(), (vector.length() + Byte.SIZE - 1) / Byte.SIZE);
        int[] characters = new int[bytes.length];
        Arrays.setAll(characters, index -> bytes[index] & BYTE_MASK);
        out.append("#&").append(vector.length());
        string(new LispString(characters, false));
    }

    private void stringCharacter(int character, boolean digitFollows) {
        if (character == '"' || character == '\\') {
            out.append('\\').append((char) character);
        } else if ((character == '\n' || character == '\f') && printer.has(Option.ESCAPE_NEWLINES)) {
            out.append(character == '\n' ? "\\n" : "\\f");
        } else if (LispString.isRawByte(character)) {
            out.append('\\').append(Integer.toOctalString(character & BYTE_MASK));
        } else if ((character < ' ' || character == DELETE) && printer.has(Option.ESCAPE_CONTROL_CHARACTERS)) {
            out.append(String.format(digitFollows ? "\\%03o" : "\\%o", character));
        } else {
            out.appendCodePoint(character);
        }
    }

    private static boolean isOctalDigit(int character) {
        return character >= '0' && character <= '7';
    }
}
