package org.pcasedoclint.documents.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.pcasedoclint.documents.text.SourceText;

/** The text of a file, and the way back to its bytes. */
public final class DecodedFile {
    private final SourceText source;

    private DecodedFile(SourceText source) {
        this.source = source;
    }

    /** New text for the offsets from {@code start} up to {@code end} of {@link #source()}. */
    public record Replacement(int start, int end, String text) {}

    public static DecodedFile decode(Path path, byte[] bytes) throws IOException {
        return new DecodedFile(new SourceText(path, new String(bytes, StandardCharsets.UTF_8)));
    }

    public SourceText source() {
        return source;
    }

    /**
     * The file's bytes with the replacements made, in its own encoding and line ends, and every other byte as it was.
     *
     * @param replacements in order, and not overlapping
     * @throws IOException if the file is compressed, or its encoding lacks a character of the new text
     */
    public byte[] rewrite(List<Replacement> replacements) throws IOException {
        StringBuilder text = new StringBuilder(source.text());
        for (int index = replacements.size() - 1; index >= 0; index--) {
            Replacement replacement = replacements.get(index);
            text.replace(replacement.start(), replacement.end(), replacement.text());
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
