package org.pcasedoclint.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pcasedoclint.engine.Linter;
import org.pcasedoclint.engine.Options;
import org.pcasedoclint.findings.CheckResult;
import org.pcasedoclint.reports.*;
import org.pcasedoclint.rules.Rules;
import picocli.CommandLine.*;

@Command(name = "check")
final class CheckCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private InputOptions inputs = new InputOptions();

    @Option(names = "--format")
    private ReportFormat format = ReportFormat.TEXT;

    @Option(names = "--emacs")
    private @Nullable String emacs;

    @Option(names = "--select", split = ",")
    private List<String> select = new ArrayList<>();

    @Option(names = "--ignore", split = ",")
    private List<String> ignore = new ArrayList<>();

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Options options = inputs.runs(
                        console, inputs.flags().select(select).ignore(ignore).build())
                .get(0);
        CheckResult result = new Linter(Rules.all()).check(emacs == null ? options : options.withEmacs(emacs));
        format.write(result, new ReportStyle(console.colour()), console.out());
        console.out().flush();
        RunSummary.lines(result).forEach(console.err()::println);
        return result.findings().isEmpty() ? ExitStatus.OK : ExitStatus.FINDINGS;
    }
}
