package org.pcasedoclint.findings;

/** A range in a file. Lines and columns start at 1, columns count code points, and the end is inclusive. */
public record Location(String path, int line, int column, int endLine, int endColumn) {}
