package org.pcasedoclint.documents.files;

import java.io.IOException;
import java.io.InputStream;

/** A file holds more than {@link FileTree#MAX_BYTES}. */
public final class FileTooLargeException extends IOException {
    public FileTooLargeException() {
        super("larger than the limit of " + (FileTree.MAX_BYTES >> 20) + " MB");
    }

    /** Reads a stream whose length is not known beforehand. */
    public static byte[] readWithinLimit(InputStream content) throws IOException {
        byte[] bytes = content.readNBytes(FileTree.MAX_BYTES);
        if (content.read() >= 0) {
            throw new FileTooLargeException();
        }
        return bytes;
    }
}
