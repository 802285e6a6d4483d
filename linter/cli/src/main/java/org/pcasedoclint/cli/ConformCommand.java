package org.pcasedoclint.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command
final class ConformCommand implements Callable<Integer> {
    private final Console console;

    ConformCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.tell("this command is not available yet");
        return ExitStatus.OUR_FAULT;
    }
}
