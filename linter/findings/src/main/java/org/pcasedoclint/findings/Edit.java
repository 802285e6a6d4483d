package org.pcasedoclint.findings;

/**
 * A replacement of text. Lines and columns count as in {@link Location}, but the end is exclusive, so that an insertion
 * has an empty range. The replacement is in the file's own markup, with {@code \n} for a line end.
 */
public record Edit(String path, int line, int column, int endLine, int endColumn, String replacement) {}
