package org.pcasedoclint.engine.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.model.CodeBlock;
import org.pcasedoclint.documents.model.Definition;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.documents.model.Paragraph;
import org.pcasedoclint.documents.model.Section;
import org.pcasedoclint.documents.model.Signature;
import org.pcasedoclint.documents.text.MarkedText;

/** Tells by symbols and structure which sections of a document are about pcase, and which examples use it. */
final class PcaseTopic {
    /** One mention is a reference in passing. */
    private static final int MIN_MENTIONS = 2;

    /** A text on another subject may name pcase twice, but not this often for its length. */
    private static final int MAX_CHARACTERS_PER_MENTION = 2_500;

    private static final Pattern PATTERN_WORD = Pattern.compile("(?i)pattern|destructur");
    private static final Pattern DEFINED_NAME = Pattern.compile("\\((?:cl-)?def(?:un|macro|subst)\\s+([^\\s()]+)");
    private static final Pattern CALLED_NAME = Pattern.compile("[('](\\p{L}[^\\s()]*)");

    private final boolean mentioned;
    private final Set<Section> about = Collections.newSetFromMap(new IdentityHashMap<>());

    PcaseTopic(Document document) {
        this.mentioned = PcaseMentions.occurIn(document.source().text());
        if (!mentioned) {
            return;
        }
        if (document.format() == Format.DOCSTRINGS) {
            document.sections().stream()
                    .filter(section -> signatures(section).stream().anyMatch(PcaseTopic::isOfPcase))
                    .forEach(about::add);
        } else {
            findSections(document.sections());
        }
    }

    boolean isAboutPcase(Section section) {
        return about.contains(section);
    }

    /** The examples that hold a pcase form, or call a function that such an example defined. */
    List<CodeBlock> examplesUsingPcase(Section section) {
        if (!mentioned) {
            return List.of();
        }
        Set<String> defined = new HashSet<>();
        List<CodeBlock> using = new ArrayList<>();
        for (CodeBlock example : section.find(CodeBlock.class)) {
            String code = example.content().text();
            if (PcaseMentions.isCalledIn(code)
                    || CALLED_NAME.matcher(code).results().anyMatch(call -> defined.contains(call.group(1)))) {
                using.add(example);
                DEFINED_NAME.matcher(code).results().forEach(definition -> defined.add(definition.group(1)));
            }
        }
        return using;
    }

    private void findSections(List<Section> sections) {
        Deque<Section> enclosing = new ArrayDeque<>();
        for (Section section : sections) {
            while (!enclosing.isEmpty() && enclosing.getLast().level() >= section.level()) {
                enclosing.removeLast();
            }
            if (decide(section, !enclosing.isEmpty() && about.contains(enclosing.getLast()))) {
                about.add(section);
            }
            enclosing.addLast(section);
        }
    }

    private static boolean decide(Section section, boolean parentIsAbout) {
        List<Signature> signatures = signatures(section);
        if (PcaseMentions.occurIn(section.name())
                || section.title()
                        .map(MarkedText::text)
                        .filter(PcaseMentions::occurIn)
                        .isPresent()) {
            return true;
        }
        long ofPcase = signatures.stream().filter(PcaseTopic::isOfPcase).count();
        if (ofPcase > 0) {
            return true;
        }
        // A section that documents other names is about those, however much it compares them with pcase.
        boolean documentsOthers = signatures.stream().anyMatch(signature -> signature.kind() != Signature.Kind.OTHER);
        return !documentsOthers && (parentIsAbout || dwellsOnPcase(section));
    }

    private static boolean dwellsOnPcase(Section section) {
        List<String> prose = section.find(Paragraph.class).stream()
                .map(paragraph -> paragraph.content().text())
                .toList();
        int mentions = prose.stream().mapToInt(PcaseMentions::count).sum();
        return mentions >= MIN_MENTIONS
                && prose.stream().mapToInt(String::length).sum() <= (long) mentions * MAX_CHARACTERS_PER_MENTION
                && prose.stream().anyMatch(text -> PATTERN_WORD.matcher(text).find());
    }

    private static List<Signature> signatures(Section section) {
        return section.find(Definition.class).stream()
                .flatMap(definition -> definition.signatures().stream())
                .toList();
    }

    private static boolean isOfPcase(Signature signature) {
        String name = signature.name();
        boolean isPublicMacro = name.equals("pcase") || (name.startsWith("pcase-") && !name.contains("--"));
        return isPublicMacro || signature.kind() == Signature.Kind.PATTERN;
    }
}
