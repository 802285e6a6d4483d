package org.pcasedoclint.rules.metavariables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.Definition;
import org.pcasedoclint.documents.model.Paragraph;
import org.pcasedoclint.documents.model.Signature;
import org.pcasedoclint.documents.text.MarkedText;

/** A definition, with its arguments and the metavariables of its body. */
final class Subject {
    private final Definition definition;
    private final List<Argument> arguments;
    private final Map<String, Argument> byName = new LinkedHashMap<>();
    private final List<String> argumentNames;
    private final Mentions mentions;

    Subject(Definition definition) {
        this.definition = definition;
        this.arguments = Argument.of(definition);
        arguments.forEach(argument -> byName.putIfAbsent(argument.name(), argument));
        this.argumentNames = List.copyOf(byName.keySet());
        this.mentions = new Mentions(definition.body().stream().flatMap(Block::withDescendants));
    }

    List<Block> body() {
        return definition.body();
    }

    List<Signature> signatures() {
        return definition.signatures();
    }

    String name() {
        return definition.signature().name();
    }

    Signature.Kind kind() {
        return definition.signature().kind();
    }

    boolean takesArguments() {
        return definition.signature().isCallable();
    }

    /** A manual for users gives a command's name alone, and speaks of what the command asks for. */
    boolean isBareCommand() {
        return kind() == Signature.Kind.COMMAND
                && signatures().get(0).origin() == Signature.Origin.DEFINITION_LINE
                && declaredNames().findAny().isEmpty();
    }

    List<Argument> arguments() {
        return arguments;
    }

    List<String> argumentNames() {
        return argumentNames;
    }

    /** Those that the body never names, apart from keywords and from arguments that are marked as unused. */
    List<String> unnamedArguments() {
        return byName.values().stream()
                .filter(argument -> Character.isLetter(argument.slot().name().charAt(0)))
                .map(Argument::name)
                .filter(name -> !mentions.names().has(name))
                .toList();
    }

    Optional<Argument> argument(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    Mentions mentions() {
        return mentions;
    }

    /** The names in its signatures and templates. */
    Stream<String> declaredNames() {
        return Stream.concat(argumentNames.stream(), mentions.namesInTemplates());
    }

    Stream<MarkedText> paragraphs() {
        return Block.find(body(), Paragraph.class).stream().map(Paragraph::content);
    }
}
