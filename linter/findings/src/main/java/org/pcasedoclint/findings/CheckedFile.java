package org.pcasedoclint.findings;

import java.util.List;

/**
 * A file that a result speaks of.
 *
 * @param publicPath the path from the project root, which gives away nothing of the machine
 * @param lines the decoded text, without line ends
 */
public record CheckedFile(String publicPath, List<String> lines) {
    public CheckedFile {
        lines = List.copyOf(lines);
    }
}
