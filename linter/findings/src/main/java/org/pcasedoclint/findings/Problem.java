package org.pcasedoclint.findings;

/**
 * An input that could not be read, in whole or in part.
 *
 * @param line where the cause lies; 0 when it concerns the whole file
 */
public record Problem(String path, int line, String message) {}
