package org.pcasedoclint.findings;

/**
 * An input that could not be read, in whole or in part.
 *
 * @param line where the cause lies; 0 when it concerns the whole file
 * @param ourFault whether a fault of this program, not of the input, left it unchecked
 */
public record Problem(String path, int line, String message, boolean ourFault) {
    /** A problem whose cause lies in the input. */
    public Problem(String path, int line, String message) {
        this(path, line, message, false);
    }
}
