package org.pcasedoclint.rules.metavariables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcasedoclint.documents.model.Definition;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Signature;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.engine.DocumentAnalysis;
import org.pcasedoclint.engine.Project;
import org.pcasedoclint.engine.sources.ArgumentList;
import org.pcasedoclint.engine.sources.KnownNames;

/** Knows the arguments of the other functions that a text names: from the document, and from the implementation. */
final class Deferrals {
    private static final DocumentAnalysis<Deferrals> ANALYSIS = new DocumentAnalysis<>(Deferrals::new);

    private final Project project;
    private final Map<String, Definition> documented = new HashMap<>();

    private Deferrals(Project project, Document whole) {
        this.project = project;
        for (Definition definition : whole.find(Definition.class)) {
            for (Signature signature : definition.signatures()) {
                documented.merge(
                        signature.name(),
                        definition,
                        (first, second) -> signature.kind() == Signature.Kind.VARIABLE ? first : second);
            }
        }
    }

    static Deferrals of(Project project, Document whole) {
        return project.get(ANALYSIS, whole);
    }

    /** Whether the document or the implementation has a function or variable of that name. */
    boolean isSymbol(String name) {
        KnownNames known = KnownNames.of(project);
        return documented.containsKey(name) || known.isFunction(name) || known.isVariable(name);
    }

    private Optional<Definition> definition(String name) {
        return Optional.ofNullable(documented.get(name));
    }

    NameSet namedBy(Subject subject) {
        return namedIn(subject.paragraphs(), subject.signature().name());
    }

    /** The metavariables of the definitions that these texts name, apart from the one that they belong to. */
    NameSet namedIn(Stream<MarkedText> texts, String ownName) {
        return new NameSet(
                texts.flatMap(text -> text.marks(Mark.Kind.CODE).stream().map(text::text))
                        .distinct()
                        .filter(name -> !name.equals(ownName))
                        .flatMap(this::metavariables));
    }

    /** The names that the implementation gives its arguments. */
    List<String> realArguments(String function) {
        return KnownNames.of(project).likelyArguments(function).map(ArgumentList::names).orElse(List.of()).stream()
                .map(slot -> Names.normal(slot.name()))
                .toList();
    }

    private Stream<String> metavariables(String name) {
        Stream<String> inDocument = definition(name).stream().map(Subject::of).flatMap(Subject::declaredNames);
        return Stream.concat(inDocument, realArguments(name).stream());
    }
}
