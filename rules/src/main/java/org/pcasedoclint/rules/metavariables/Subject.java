package org.pcasedoclint.rules.metavariables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.Definition;
import org.pcasedoclint.documents.model.Paragraph;
import org.pcasedoclint.documents.model.Signature;
import org.pcasedoclint.documents.text.MarkedText;

/** A definition, with its arguments and the metavariables of its body. */
record Subject(Definition definition, List<Argument> arguments, List<Mention> mentions) {
    static Subject of(Definition definition) {
        return new Subject(definition, Argument.of(definition), Mention.within(definition.body()));
    }

    Signature signature() {
        return definition.signatures().get(0);
    }

    /** Whether it is of Lisp that can be called, and not of a variable or another language. */
    boolean takesArguments() {
        return signature().kind() != Signature.Kind.VARIABLE && signature().kind() != Signature.Kind.OTHER;
    }

    /** The names in its signatures and templates. */
    Stream<String> declaredNames() {
        return Stream.concat(
                argumentNames().stream(),
                mentions.stream().filter(use -> !use.isInProse()).map(Mention::name));
    }

    List<String> argumentNames() {
        return arguments.stream().map(Argument::name).distinct().toList();
    }

    Optional<Argument> argument(String name) {
        return arguments.stream()
                .filter(argument -> argument.name().equals(name))
                .findFirst();
    }

    Stream<MarkedText> paragraphs() {
        return Block.find(definition.body(), Paragraph.class).stream().map(Paragraph::content);
    }
}
