package org.pcasedoclint.engine;

import java.util.Objects;

/** The version of pcase-doclint. */
public final class ToolVersion {
    private ToolVersion() {}

    /** From the jar's manifest; "development" when the classes are not in a jar. */
    public static String get() {
        return Objects.requireNonNullElse(ToolVersion.class.getPackage().getImplementationVersion(), "development");
    }
}
