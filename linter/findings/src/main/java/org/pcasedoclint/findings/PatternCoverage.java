package org.pcasedoclint.findings;

import java.util.Optional;

/**
 * Where one pattern is documented, and whether it exists.
 *
 * @param pattern its head, such as {@code pred}, or a name for its kind, such as {@code 'VAL}
 */
public record PatternCoverage(
        String pattern, Optional<Location> manual, Optional<Location> docstring, boolean implemented) {}
