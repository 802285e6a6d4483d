package org.pcasedoclint.cli;

import picocli.AutoComplete;

/** Prints the completion script for bash and zsh, which the build puts in the archive. */
public final class Completion {
    private Completion() {}

    public static void main(String[] arguments) {
        Console console = Console.ofProcess();
        console.out().print(AutoComplete.bash("pcase-doclint", Main.commandLine(console)));
        console.out().flush();
    }
}
