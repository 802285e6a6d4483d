package org.pcasedoclint.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pcasedoclint.documents.files.FileTree;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.documents.text.SourceText;

/** Reads the files of one run into the model. Safe for use by several threads; the order of calls changes no result. */
public final class DocumentLoader {
    /** Includes may reach only what lies below {@code readable}, after links are resolved. */
    public DocumentLoader(FileTree files, List<Path> readable) {}

    /** Whether a file met in a directory is worth reading, by its name alone. */
    public static boolean hasDocumentName(Path file) {
        return file.toString().endsWith(".texi") || file.toString().endsWith(".el");
    }

    /**
     * Reads a file that the user named, or that lies in a directory.
     */
    public Document read(SourceText source) {
        return new Document(source, Format.TEXT, List.of(), List.of(), Optional.empty(), List.of(), List.of());
    }

    /** Reads one of the {@link Document#includes()} of a document that this loader gave. */
    public Document readIncluded(SourceText source, Document includer) {
        return read(source);
    }
}
