package org.pcasedoclint.lisp.library;

import static org.pcasedoclint.lisp.EmacsVersion.V26;
import static org.pcasedoclint.lisp.EmacsVersion.V27;
import static org.pcasedoclint.lisp.EmacsVersion.V28;
import static org.pcasedoclint.lisp.EmacsVersion.V29;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.pcasedoclint.lisp.Arity;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.LispVector;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** Strings as bytes: UTF-8, base 64 and digests. */
final class Encodings {
    private static final int BASE64_LINE = 76;
    private static final Map<String, String> DIGESTS = Map.of(
            "md5", "MD5", "sha1", "SHA-1", "sha224", "SHA-224", "sha256", "SHA-256", "sha384", "SHA-384", "sha512",
            "SHA-512");

    private Encodings() {}

    static void declare(Declarations table) {
        table.predicate("multibyte-string-p", value -> value instanceof LispString string && string.isMultibyte());
        table.function("string-bytes", 1, 1, call -> Fixnum.of(Bytes.of(call.string(0)).length));
        table.function("unibyte-string", 0, Arity.MANY, Encodings::ofBytes);
        table.function("string-to-multibyte", 1, 1, Encodings::toMultibyte);
        table.function("encode-coding-string", 2, 4, Encodings::encode);
        table.function("decode-coding-string", 2, 4, Encodings::decode);
        table.function(
                "base64-encode-string",
                1,
                2,
                call -> base64(
                        call,
                        call.has(1) ? Base64.getEncoder() : Base64.getMimeEncoder(BASE64_LINE, new byte[] {'\n'})));
        table.function(
                        "base64url-encode-string",
                        1,
                        2,
                        call -> base64(
                                call, call.has(1) ? Base64.getUrlEncoder().withoutPadding() : Base64.getUrlEncoder()))
                .since(V27);
        table.function("base64-decode-string", 1, 1, Encodings::fromBase64).until(V26);
        table.function("base64-decode-string", 1, 2, Encodings::fromBase64)
                .since(V27)
                .until(V28);
        table.function("base64-decode-string", 1, 3, Encodings::fromBase64).since(V29);
        table.function("md5", 1, 5, call -> digest(call, "md5", 0));
        table.function("sha1", 1, 4, call -> digest(call, "sha1", 0));
        table.function("secure-hash", 2, 5, call -> digest(call, call.symbol(0).name(), 1));
        table.inFeature("bindat").function("bindat-ip-to-string", 1, 1, Encodings::dottedQuad);
    }

    private static Value ofBytes(Call call) {
        int[] bytes = new int[call.count()];
        for (int index = 0; index < bytes.length; index++) {
            long value = Numbers.integer(call, index).bigValue().longValue();
            if (value < 0 || value > 0xff) {
                throw LispSignal.outOfRange(call.get(index), Fixnum.of(0), Fixnum.of(0xff));
            }
            bytes[index] = (int) value;
        }
        return unibyte(call, bytes);
    }

    private static LispString unibyte(Call call, int[] bytes) {
        call.budget().allocate(bytes.length);
        return new LispString(bytes, false);
    }

    private static Value toMultibyte(Call call) {
        LispString string = call.string(0);
        call.budget().allocate(string.length());
        return string.isMultibyte() ? string : new LispString(string.multibyteCharacters(), true);
    }

    private static void requireUtf8(Call call) {
        if (!(call.get(1).isSymbol("utf-8") || call.get(1).isSymbol("utf-8-unix")) || call.has(2) || call.has(3)) {
            throw new Unsupported("a coding system other than UTF-8, or conversion into a buffer");
        }
    }

    private static Value encode(Call call) {
        requireUtf8(call);
        return unibyte(call, Bytes.of(call.string(0)));
    }

    private static Value decode(Call call) {
        requireUtf8(call);
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(rawBytes(call, 0)))
                    .toString();
            if (text.indexOf('\r') >= 0) {
                throw new Unsupported("decoding line ends");
            }
            return new LispString(TextBuilder.of(call, text).characters(), true);
        } catch (CharacterCodingException notUtf8) {
            throw new Unsupported("decoding bytes that are not UTF-8");
        }
    }

    /** How other characters become bytes depends on the version and the locale. */
    private static byte[] rawBytes(Call call, int index) {
        LispString string = call.string(index);
        if (string.isMultibyte() && Arrays.stream(string.characters()).anyMatch(character -> character >= 0x80)) {
            throw new Unsupported("the bytes of a multibyte string in the default coding system");
        }
        return Bytes.signed(string.characters());
    }

    private static Value base64(Call call, Base64.Encoder encoder) {
        return TextBuilder.of(call, encoder.encodeToString(rawBytes(call, 0)));
    }

    private static Value fromBase64(Call call) {
        String text = call.string(0).text().replace("\n", "");
        if (call.count() > 1 || text.length() % 4 != 0) {
            throw new Unsupported("base 64 without padding, or with options");
        }
        try {
            return unibyte(call, Bytes.unsigned(Base64.getDecoder().decode(text)));
        } catch (IllegalArgumentException malformed) {
            throw new Unsupported("malformed base 64, some of which Emacs accepts");
        }
    }

    private static Value digest(Call call, String algorithm, int subject) {
        if (!DIGESTS.containsKey(algorithm)) {
            throw LispSignal.error("Invalid algorithm arg: " + algorithm);
        }
        if (call.count() > subject + 1 || !(call.get(subject) instanceof LispString)) {
            throw new Unsupported("a digest of anything but a whole string");
        }
        try {
            byte[] hash = MessageDigest.getInstance(DIGESTS.get(algorithm)).digest(rawBytes(call, subject));
            return TextBuilder.of(call, HexFormat.of().formatHex(hash));
        } catch (NoSuchAlgorithmException absent) {
            throw new Unsupported("the digest " + algorithm + ", which this Java lacks");
        }
    }

    private static Value dottedQuad(Call call) {
        List<Value> parts = call.sequence(0);
        if (parts.size() != 4
                || !(call.get(0) instanceof LispVector)
                || !parts.stream()
                        .allMatch(
                                part -> part instanceof Fixnum octet && octet.value() >= 0 && octet.value() <= 0xff)) {
            throw new Unsupported("an address that is not a vector of four bytes");
        }
        return TextBuilder.of(
                call, String.join(".", parts.stream().map(Value::toString).toList()));
    }
}
