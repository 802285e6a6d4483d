package org.pcasedoclint.lisp.library;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Unsupported;

/** The bytes that Emacs keeps a string in. */
final class Bytes {
    private Bytes() {}

    static int[] of(LispString string) {
        if (!string.isMultibyte()) {
            return string.characters();
        }
        if (!Arrays.stream(string.characters()).allMatch(Bytes::isUnicodeScalar)) {
            throw new Unsupported("the bytes of a character outside Unicode");
        }
        return unsigned(string.text().getBytes(StandardCharsets.UTF_8));
    }

    static int[] unsigned(byte[] bytes) {
        int[] values = new int[bytes.length];
        Arrays.setAll(values, index -> Byte.toUnsignedInt(bytes[index]));
        return values;
    }

    static byte[] signed(int[] values) {
        byte[] bytes = new byte[values.length];
        for (int index = 0; index < values.length; index++) {
            bytes[index] = (byte) values[index];
        }
        return bytes;
    }

    private static boolean isUnicodeScalar(int character) {
        return character <= Character.MAX_CODE_POINT && Character.getType(character) != Character.SURROGATE;
    }
}
