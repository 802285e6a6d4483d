package org.pcasedoclint.engine.sources;

import java.util.List;
import java.util.Optional;
import org.pcasedoclint.engine.Analysis;
import org.pcasedoclint.engine.NearNames;
import org.pcasedoclint.engine.Project;

/**
 * Decides which names exist: by the real Emacs if one is named, else by the sources, else by the table of what a clean
 * Emacs defines. Safe for use by several threads.
 */
public final class KnownNames {
    private static final Analysis<KnownNames> ANALYSIS = new Analysis<>(KnownNames::new);

    private final Sources sources;

    private KnownNames(Project project) {
        this.sources = Sources.of(project);
    }

    public static KnownNames of(Project project) {
        return project.get(ANALYSIS);
    }

    public Optional<KnownFunction> function(String name) {
        if (!sources.definesFunction(name)) {
            return Optional.empty();
        }
        List<SourceDefinition> definitions = sources.definitions(name);
        List<DefinitionKind> kinds =
                definitions.stream().map(SourceDefinition::kind).distinct().toList();
        List<Arity> arities = definitions.stream()
                .map(each -> each.lambdaList().arity())
                .distinct()
                .toList();
        return Optional.of(new KnownFunction(
                name,
                kinds.size() == 1 ? kinds.get(0) : DefinitionKind.CALLABLE,
                arities.size() == 1 ? Optional.of(arities.get(0)) : Optional.empty(),
                "the sources"));
    }

    public boolean isVariable(String name) {
        return sources.definesVariable(name);
    }

    /** The function whose name is the fewest edits away, if one is within {@code maxEdits}. */
    public Optional<String> nearestFunction(String name, int maxEdits) {
        return NearNames.nearest(name, sources.functionNames(), maxEdits);
    }
}
