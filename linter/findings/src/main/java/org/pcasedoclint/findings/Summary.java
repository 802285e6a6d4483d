package org.pcasedoclint.findings;

import java.util.Optional;

/**
 * What was checked.
 *
 * @param emacsVersion the major version whose dialect was used
 * @param commit the commit that the project was at, when it is in git
 */
public record Summary(
        String toolVersion, int emacsVersion, Optional<String> commit, int files, int templates, int definitions) {}
