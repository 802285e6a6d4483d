package org.pcasedoclint.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that goes, with all in it, when it is closed. */
public final class ScratchFolder implements AutoCloseable {
    private final Path top = Files.createTempDirectory("pcase-doclint");

    public ScratchFolder() throws IOException {}

    /** A new, empty folder inside. */
    public Path newFolder() throws IOException {
        return Files.createTempDirectory(top, "run");
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(top)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
