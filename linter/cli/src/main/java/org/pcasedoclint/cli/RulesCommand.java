package org.pcasedoclint.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.pcasedoclint.reports.RuleList;
import org.pcasedoclint.reports.RuleManual;
import org.pcasedoclint.rules.Rules;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "List the rules.")
final class RulesCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--format", paramLabel = "text|json|markdown", description = "Default: text.")
    private Format format = Format.TEXT;

    private enum Format {
        TEXT,
        JSON,
        MARKDOWN
    }

    RulesCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        switch (format) {
            case TEXT -> RuleList.writeText(Rules.infos(), console.out());
            case JSON -> RuleList.writeJson(Rules.infos(), console.out());
            case MARKDOWN -> console.out().print(RuleManual.page(Rules.infos()));
        }
        return ExitStatus.OK;
    }
}
