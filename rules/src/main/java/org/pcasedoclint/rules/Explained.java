package org.pcasedoclint.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.pcasedoclint.findings.RuleInfo;
import org.pcasedoclint.findings.Severity;

/** Joins a rule's metadata with its explanation, the resource {@code explanations/ID.md}. */
public final class Explained {
    private Explained() {}

    public static RuleInfo rule(String id, Severity severity, String summary) {
        String name = "/explanations/" + id + ".md";
        try (InputStream text = Objects.requireNonNull(Explained.class.getResourceAsStream(name), name)) {
            return new RuleInfo(id, severity, summary, new String(text.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
