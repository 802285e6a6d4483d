package org.pcasedoclint.documents.plain;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import org.pcasedoclint.documents.reading.Reading;
import org.pcasedoclint.documents.reading.Spaces;
import org.pcasedoclint.documents.text.MappedText;
import org.pcasedoclint.documents.text.Span;

/** Undoes quoted-printable and base64 in the body of a mail, whose text is taken to be UTF-8. */
final class TransferEncoding {

    private final Reading reading;
    private final String text;
    private final MappedText.Builder output;
    private final ByteArrayOutputStream character = new ByteArrayOutputStream();
    private int characterStart;
    private int characterEnd;

    private TransferEncoding(Reading reading, Span body) {
        this.reading = reading;
        this.text = body.source().text();
        this.output = new MappedText.Builder(body.source(), body.start());
    }

    /** @param encoding the value of the Content-Transfer-Encoding header, in lower case */
    static MappedText decode(Reading reading, Span body, String encoding) {
        TransferEncoding decoder = new TransferEncoding(reading, body);
        switch (encoding) {
            case "quoted-printable" -> decoder.quotedPrintable(body.start(), body.end());
            case "base64" -> decoder.base64(body.start(), body.end());
            default -> decoder.output.copy(body.start(), body.end());
        }
        decoder.flush();
        return decoder.output.build();
    }

    private void quotedPrintable(int start, int end) {
        for (int offset = start; offset < end; offset++) {
            if (text.startsWith("=\n", offset)) {
                offset++;
            } else if (text.charAt(offset) == '='
                    && offset + 2 < end
                    && HexFormat.isHexDigit(text.charAt(offset + 1))
                    && HexFormat.isHexDigit(text.charAt(offset + 2))) {
                add(HexFormat.fromHexDigits(text, offset + 1, offset + 3), offset, offset + 3);
                offset += 2;
            } else {
                flush();
                output.copy(offset, offset + 1);
            }
        }
    }

    /** All that a line of base64 holds leads back to that line. */
    private void base64(int start, int end) {
        for (int line = start; line < end; line = Spaces.nextLine(text, line)) {
            int lineEnd = Spaces.trimEnd(text, line, Math.min(end, Spaces.lineEnd(text, line)));
            try {
                for (byte decoded : Base64.getDecoder().decode(text.substring(line, lineEnd))) {
                    add(Byte.toUnsignedInt(decoded), line, lineEnd);
                }
            } catch (IllegalArgumentException noBase64) {
                return;
            }
        }
    }

    private void add(int octet, int start, int end) {
        boolean continues = isUtf8Continuation(octet) && character.size() > 0;
        if (!continues && start != characterStart) {
            flush();
            characterStart = start;
        }
        if (octet != '\r') {
            character.write(octet);
        }
        characterEnd = end;
    }

    private static boolean isUtf8Continuation(int octet) {
        return (octet & 0xC0) == 0x80;
    }

    private void flush() {
        if (character.size() > 0) {
            String decoded = character.toString(StandardCharsets.UTF_8);
            reading.count(reading.source().span(characterStart, characterEnd));
            output.substitute(
                    decoded.contains("\uFFFD") ? character.toString(StandardCharsets.ISO_8859_1) : decoded,
                    characterStart,
                    characterEnd);
            character.reset();
        }
    }
}
