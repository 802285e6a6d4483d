package org.pcasedoclint.documents.files;

import java.io.IOException;

/** A file is binary. That is worth a message when the user named it, and none when it merely lies in a directory. */
public final class NotTextException extends IOException {
    NotTextException() {
        super("a binary file, not a document");
    }
}
