package org.pcasedoclint.rules.metavariables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.Definition;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Section;
import org.pcasedoclint.engine.DocumentAnalysis;
import org.pcasedoclint.engine.Project;
import org.pcasedoclint.engine.scope.ScopedDocument;

/**
 * The metavariables of one section.
 *
 * @param aboutPcase whether pcase is its topic. Such text is all templates and their parts, so the rules may ask more
 *     of it than they can of a whole manual.
 * @param loose the mentions outside the definitions
 */
record Passage(Section section, boolean aboutPcase, List<Subject> subjects, Mentions loose) {
    private static final DocumentAnalysis<List<Passage>> ANALYSIS = new DocumentAnalysis<>(Passage::collect);

    /** Nobody writes a paragraph with more markup than this, and the work on one grows with its square. */
    private static final int MAX_MARKS = 500;

    static List<Passage> in(Project project, Document document) {
        return project.get(ANALYSIS, document);
    }

    Stream<Mention> mentions() {
        return Stream.concat(loose.stream(), subjects.stream().flatMap(subject -> subject.mentions().stream()));
    }

    /** The names in its signatures and templates. */
    Stream<String> declaredNames() {
        return Stream.concat(subjects.stream().flatMap(Subject::declaredNames), loose.namesInTemplates());
    }

    private static List<Passage> collect(Project project, Document document) {
        ScopedDocument scoped = project.checked(document).orElseThrow();
        List<Passage> passages = new ArrayList<>();
        for (Section section : document.sections()) {
            List<Definition> definitions = new ArrayList<>();
            List<Block> others = new ArrayList<>();
            if (isReadable(section.blocks())) {
                sort(section.blocks(), definitions, others);
            }
            passages.add(new Passage(
                    section,
                    scoped.isAboutPcase(section),
                    definitions.stream().map(Subject::new).toList(),
                    new Mentions(others.stream())));
        }
        return passages;
    }

    private static boolean isReadable(List<? extends Block> blocks) {
        for (Block block : blocks) {
            if (block.texts().stream().anyMatch(text -> text.marks().size() > MAX_MARKS)
                    || !isReadable(block.children())) {
                return false;
            }
        }
        return true;
    }

    private static void sort(List<? extends Block> blocks, List<Definition> definitions, List<Block> others) {
        for (Block block : blocks) {
            if (block instanceof Definition definition) {
                definitions.add(definition);
            } else {
                others.add(block);
                sort(block.children(), definitions, others);
            }
        }
    }
}
