package org.pcasedoclint.documents.files;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pcasedoclint.documents.text.SourceText;

/** The files that a document may lead to: those below the readable folders, after links are resolved. */
public final class Neighbours {
    private final FileTree files;
    private final List<Path> readable;

    public Neighbours(FileTree files, List<Path> readable) {
        this.files = files;
        this.readable = readable.stream().map(files::realPath).toList();
    }

    public Path realPath(Path file) {
        return files.realPath(file);
    }

    public boolean isFile(Path file) {
        return files.isFile(file);
    }

    public boolean mayRead(Path file) {
        Path real = files.realPath(file);
        return readable.stream().anyMatch(real::startsWith);
    }

    /** The path that a document means by a name; empty if no file can have that name. */
    public static Optional<Path> beside(Path document, String name) {
        try {
            return Optional.of(document.resolveSibling(name).normalize());
        } catch (InvalidPathException impossible) {
            return Optional.empty();
        }
    }

    /** The entries of the folder that holds a file; none if it cannot be listed. */
    public List<Path> siblings(Path file) {
        try {
            return files.list(file.resolveSibling(".")).stream()
                    .map(Path::normalize)
                    .toList();
        } catch (IOException unlistable) {
            return List.of();
        }
    }

    /** Empty if the file cannot or may not be read; whoever checks that file reports why. */
    public Optional<byte[]> bytes(Path file) {
        try {
            return files.isFile(file) && mayRead(file) ? Optional.of(files.read(file)) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Empty if the bytes are no text. */
    public static Optional<SourceText> text(Path file, byte[] bytes) {
        try {
            return Optional.of(DecodedFile.decode(file, bytes).source());
        } catch (IOException undecodable) {
            return Optional.empty();
        }
    }
}
