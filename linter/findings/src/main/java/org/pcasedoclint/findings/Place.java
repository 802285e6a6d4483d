package org.pcasedoclint.findings;

/**
 * Where a reader without the file would look.
 *
 * @param manual the Info name of the manual, such as "elisp"; empty when unknown or not a manual
 * @param name the node, the documented symbol or the heading; empty before the first of them
 */
public record Place(Kind kind, String manual, String name) {
    /** What the name names. */
    public enum Kind {
        INFO_NODE,
        DOCSTRING,
        HEADING
    }
}
