package org.pcasedoclint.corpus;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "score",
        description = "Prints precision and recall by rule on the labelled samples; exits 1 unless all are full.")
final class ScoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "A folder of samples for each rule (default: ${DEFAULT-VALUE}).")
    private Path labelled = Path.of("corpus", "labelled");

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        List<RuleScore> scores = Scorer.score(labelled);
        out.println("rule                        firing  near misses  findings  precision  recall");
        scores.forEach(score -> out.println(row(score)));
        out.println(row(new RuleScore(
                "all",
                scores.stream().mapToInt(RuleScore::firing).sum(),
                scores.stream().mapToInt(RuleScore::nearMisses).sum(),
                scores.stream().mapToInt(RuleScore::found).sum(),
                scores.stream().flatMap(score -> score.falseAlarms().stream()).toList(),
                scores.stream().flatMap(score -> score.misses().stream()).toList())));
        List<String> faults =
                scores.stream().flatMap(score -> score.faults().stream()).toList();
        faults.forEach(out::println);
        return faults.isEmpty() ? 0 : Corpus.BELOW_TARGET;
    }

    private static String row(RuleScore score) {
        return String.format(
                Locale.ROOT,
                "%-27s %6d %12d %9d %10.2f %7.2f",
                score.rule(),
                score.firing(),
                score.nearMisses(),
                score.found() + score.falseAlarms().size(),
                score.precision(),
                score.recall());
    }
}
