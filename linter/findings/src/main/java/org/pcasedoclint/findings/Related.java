package org.pcasedoclint.findings;

/** A second place that bears on a finding. */
public record Related(Location location, String message) {}
