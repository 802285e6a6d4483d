package org.pcasedoclint.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pcasedoclint.documents.docstrings.DocstringReader;
import org.pcasedoclint.documents.files.FileTree;
import org.pcasedoclint.documents.files.Neighbours;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.documents.reading.LimitException;
import org.pcasedoclint.documents.reading.Reading;
import org.pcasedoclint.documents.texinfo.TexinfoReader;
import org.pcasedoclint.documents.text.SourceText;

/** Reads the files of one run into the model. Safe for use by several threads; the order of calls changes no result. */
public final class DocumentLoader {
    private final TexinfoReader texinfo;

    /** Includes may reach only what lies below {@code readable}, after links are resolved. */
    public DocumentLoader(FileTree files, List<Path> readable) {
        this.texinfo = new TexinfoReader(new Neighbours(files, readable));
    }

    /** Whether a file met in a directory is worth reading, by its name alone. */
    public static boolean hasDocumentName(Path file) {
        return TexinfoReader.hasTexinfoName(file) || file.toString().endsWith(".el");
    }

    /** Reads a file that the user named, or that lies in a directory. */
    public Document read(SourceText source) {
        if (source.path().toString().endsWith(".el") || source.path().toString().endsWith(".el.gz")) {
            return withinLimits(source, Format.DOCSTRINGS, () -> DocstringReader.read(source));
        }
        if (!TexinfoReader.hasTexinfoName(source.path())) {
            return new Reading(source).finish(Format.TEXT, List.of());
        }
        return withinLimits(source, Format.TEXINFO, () -> texinfo.read(source));
    }

    /** Reads one of the {@link Document#includes()} of a document that this loader gave. */
    public Document readIncluded(SourceText source, Document includer) {
        return withinLimits(source, Format.TEXINFO, () -> texinfo.readIncluded(source, includer));
    }

    private static Document withinLimits(SourceText source, Format format, Supplier<Document> reader) {
        try {
            return reader.get();
        } catch (LimitException limit) {
            return new Document(
                    source, format, List.of(), List.of(), Optional.empty(), List.of(), List.of(limit.remark()));
        }
    }
}
