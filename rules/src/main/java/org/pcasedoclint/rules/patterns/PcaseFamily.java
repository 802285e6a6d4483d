package org.pcasedoclint.rules.patterns;

import java.util.List;
import java.util.Optional;
import org.pcasedoclint.documents.model.Definition;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Signature;

/** The public macros that are named after {@code pcase}. */
public final class PcaseFamily {
    public static final String HEAD = "pcase";

    private PcaseFamily() {}

    public static boolean has(Signature signature) {
        String name = signature.name();
        return (name.equals(HEAD) || (name.startsWith(HEAD + "-") && !name.contains("--")))
                && signature.kind() != Signature.Kind.PATTERN
                && signature.kind() != Signature.Kind.VARIABLE;
    }

    static List<Signature> signaturesIn(Document document) {
        return document.signatures().filter(PcaseFamily::has).toList();
    }

    static Optional<Definition> definitionOf(String name, Document document) {
        return document.find(Definition.class).stream()
                .filter(definition -> definition.signatures().stream()
                        .anyMatch(
                                signature -> has(signature) && signature.name().equals(name)))
                .findFirst();
    }
}
