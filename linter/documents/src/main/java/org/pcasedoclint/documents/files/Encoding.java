package org.pcasedoclint.documents.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * How the bytes of a file stand for characters. A byte that the character set does not allow stands for the character
 * that it is in Windows-1252 or Latin-1, so nothing is lost, and a file in either needs no cookie.
 *
 * @param markLength the length of the byte-order mark, which is no part of the text
 */
record Encoding(Charset charset, int markLength) {
    /** How much of the start of a file tells UTF-16 and binary data from other text. */
    private static final int SAMPLE = 4096;

    /** Random bytes hold one control character in ten; Info files and some Lisp files hold a few. */
    private static final int CHARACTERS_PER_CONTROL = 25;

    record Decoded(String text, Encoding encoding) {}

    static Decoded decode(byte[] bytes) throws NotTextException {
        Encoding encoding = marked(bytes).orElseGet(() -> new Encoding(unmarkedCharset(bytes), 0));
        String text = new String(bytes, encoding.markLength, bytes.length - encoding.markLength, encoding.charset);
        if (looksBinary(text)) {
            throw new NotTextException();
        }
        if (text.indexOf('\uFFFD') < 0) {
            return new Decoded(text, encoding);
        }
        if (encoding.equals(new Encoding(StandardCharsets.UTF_8, 0))) {
            encoding = new Encoding(CodingCookie.find(bytes).orElse(holdsUtf8(text) ? encoding.charset : western()), 0);
        }
        CharBuffer characters = CharBuffer.allocate(bytes.length);
        encoding.start(bytes).decodeInto(characters);
        return new Decoded(characters.flip().toString(), encoding);
    }

    private static Optional<Encoding> marked(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 3), StandardCharsets.ISO_8859_1);
        if (start.equals("\u00EF\u00BB\u00BF")) {
            return Optional.of(new Encoding(StandardCharsets.UTF_8, 3));
        }
        if (start.startsWith("\u00FF\u00FE")) {
            return Optional.of(new Encoding(StandardCharsets.UTF_16LE, 2));
        }
        return start.startsWith("\u00FE\u00FF")
                ? Optional.of(new Encoding(StandardCharsets.UTF_16BE, 2))
                : Optional.empty();
    }

    /** In UTF-16, most characters of a document have a zero byte, and always on the same side. */
    private static Charset unmarkedCharset(byte[] bytes) {
        int length = Math.min(bytes.length, 200);
        int[] zeros = new int[2];
        for (int index = 0; index < length; index++) {
            zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 3 <= length) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean looksBinary(String text) {
        int length = Math.min(text.length(), SAMPLE);
        int controls = 0;
        for (int offset = 0; offset < length; offset++) {
            char character = text.charAt(offset);
            controls += character < ' ' && "\t\n\f\r\033\037".indexOf(character) < 0 ? 1 : 0;
        }
        return (controls > 2 && controls * CHARACTERS_PER_CONTROL > length)
                || text.startsWith("%PDF-")
                || text.startsWith(";ELC");
    }

    private static boolean holdsUtf8(String text) {
        return text.chars().anyMatch(character -> character >= 0x80 && character != '\uFFFD');
    }

    private static Charset western() {
        return Charset.forName("windows-1252");
    }

    byte[] encode(String text) throws IOException {
        if (!charset.canEncode() || !charset.newEncoder().canEncode(text)) {
            throw new IOException("the new text cannot be written in " + charset.name());
        }
        return text.getBytes(charset);
    }

    Position start(byte[] bytes) {
        return new Position(charset.newDecoder(), ByteBuffer.wrap(bytes).position(markLength));
    }

    /** A place in the bytes that moves forward by characters. */
    static final class Position {
        private static final String STRAY_BYTES = strayBytes();

        private final CharsetDecoder decoder;
        private final ByteBuffer bytes;
        private int characters;

        private Position(CharsetDecoder decoder, ByteBuffer bytes) {
            this.decoder = decoder;
            this.bytes = bytes;
        }

        /** Returns the offset in bytes of the character with this offset. */
        int advanceTo(int offset) {
            decodeInto(CharBuffer.allocate(offset - characters));
            characters = offset;
            return bytes.position();
        }

        private void decodeInto(CharBuffer target) {
            while (target.hasRemaining() && decoder.decode(bytes, target, true).isError() && target.hasRemaining()) {
                target.put(passEmacsCharacter() ? '\uFFFD' : STRAY_BYTES.charAt(Byte.toUnsignedInt(bytes.get())));
            }
        }

        /** Emacs extends UTF-8 past Unicode, with sequences of four and five bytes. */
        private boolean passEmacsCharacter() {
            int end = bytes.position() + 1;
            while (end < bytes.limit() && end - bytes.position() < 5 && (bytes.get(end) & 0xC0) == 0x80) {
                end++;
            }
            boolean extended = Byte.toUnsignedInt(bytes.get(bytes.position())) >= 0xF4 && end - bytes.position() >= 4;
            if (extended) {
                bytes.position(end);
            }
            return extended;
        }

        private static String strayBytes() {
            StringBuilder table = new StringBuilder();
            for (char code = 0; code <= 0xFF; code++) {
                char character = new String(new byte[] {(byte) code}, western()).charAt(0);
                table.append(character == '\uFFFD' ? code : character);
            }
            return table.toString();
        }
    }
}
