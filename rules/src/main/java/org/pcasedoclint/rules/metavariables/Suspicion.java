package org.pcasedoclint.rules.metavariables;

import java.util.List;
import java.util.Optional;

/** Weighs whether a name that a definition's signature lacks was meant for one of its arguments. */
final class Suspicion {
    private static final int MIN_LENGTH = 3;

    private final Subject subject;
    private final Strays strays;
    private final Deferrals deferrals;
    private final String name;

    Suspicion(Subject subject, Strays strays, Deferrals deferrals) {
        this.subject = subject;
        this.strays = strays;
        this.deferrals = deferrals;
        this.name = strays.name();
    }

    /** Whether a sentence introduces the name, or it is another function's. */
    boolean isExplained() {
        return isIntroduced() || (belongsToAnother() && (isAttributed() || realPosition() < 0));
    }

    boolean suggestsArgument() {
        boolean suspect = nearArgument().filter(this::mayBeMeant).isPresent()
                || strays.uses().stream().anyMatch(Wording::treatsAsArgument)
                || marksNeighbourOfArgument()
                || (name.length() >= MIN_LENGTH && !strays.first().isBare() && Wording.takesAsKnown(strays.first()))
                || realPosition() >= 0;
        return suspect && !isAttributed() && !isExplained() && !isSymbol();
    }

    Optional<String> argumentMeant() {
        List<String> arguments = subject.argumentNames();
        int position = realPosition();
        return nearArgument()
                .or(() -> position >= 0 && position < arguments.size()
                        ? Optional.of(arguments.get(position))
                        : Optional.empty());
    }

    /** "Bold" beside the argument "bold-p" is what the flag asks for, and no slip. */
    private Optional<String> nearArgument() {
        return Names.nearMiss(name, subject.argumentNames()).filter(argument -> !argument.equals(name + "-p"));
    }

    /** Bare capitals near an argument may be an acronym, as in "the PID in PID-LIST", or a range, as in "START-END". */
    private boolean mayBeMeant(String argument) {
        boolean joinsArguments = name.startsWith(argument + "-")
                && subject.argument(name.substring(argument.length() + 1)).isPresent();

        boolean mayBeAcronym = argument.startsWith(name + "-")
                || (name.length() <= MIN_LENGTH && Wording.followsArticle(strays.first()));
        return !strays.first().isBare() || !(joinsArguments || mayBeAcronym || isMentioned(argument));
    }

    /** "The @var{string} prefix", where PREFIX is the argument. */
    private boolean marksNeighbourOfArgument() {
        return !strays.first().isBare()
                && subject.argument(Wording.nextWord(strays.first())).isPresent();
    }

    /** A real name that is marked as a metavariable is a fault of markup. */
    private boolean isSymbol() {
        return name.contains("-") && nearArgument().isEmpty() && deferrals.isSymbol(name);
    }

    /** Which argument the implementation calls by this name; negative if none. */
    private int realPosition() {
        return deferrals.realArguments(subject.signature().name()).indexOf(name);
    }

    private boolean isIntroduced() {
        // "The list LST" introduces nothing where the argument LIST is waiting to be described.
        boolean displacesArgument =
                nearArgument().filter(argument -> !isMentioned(argument)).isPresent();
        return subject.mentions().stream()
                .filter(use -> Names.areAkin(use.name(), name))
                .anyMatch(displacesArgument ? Wording::isListedAsParameter : Wording::introduces);
    }

    private boolean isMentioned(String argument) {
        return subject.mentions().stream().anyMatch(use -> Names.areAkin(use.name(), argument));
    }

    private boolean isAttributed() {
        return strays.uses().stream().anyMatch(Wording::isAttributed);
    }

    private boolean belongsToAnother() {
        return deferrals
                .metavariablesNamedIn(subject.paragraphs(), subject.signature().name())
                .has(name);
    }
}
