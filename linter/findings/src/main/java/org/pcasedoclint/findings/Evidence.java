package org.pcasedoclint.findings;

import java.util.List;

/**
 * The witness of a finding about behaviour.
 *
 * @param form what was run
 * @param claimed what the text says of it
 * @param actual what happened
 * @param answeredBy who ran it, such as "reference matcher, Emacs 28"
 * @param byVersion what happens in each Emacs version; empty when they all agree or were not asked
 */
public record Evidence(String form, String claimed, String actual, String answeredBy, List<VersionResult> byVersion) {
    public Evidence {
        byVersion = List.copyOf(byVersion);
    }

    /** What the form gives in the major versions from {@code first} to {@code last}. */
    public record VersionResult(int first, int last, String actual) {}
}
