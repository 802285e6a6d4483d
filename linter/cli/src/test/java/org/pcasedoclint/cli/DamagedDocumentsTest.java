package org.pcasedoclint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pcasedoclint.reports.ReportFormat;

/** Sends damaged samples through the whole tool. {@code -Dfuzz.rounds=N} runs more rounds. */
class DamagedDocumentsTest {
    private static final Path CORPUS = Path.of("../../corpus");
    private static final List<ReportFormat> FORMATS = List.of(ReportFormat.values());
    private static final int FILES_A_ROUND = 25;

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("fuzz.rounds", FORMATS.size()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void endInAReport(long seed) throws IOException {
        Random random = new Random(seed);
        writeDamagedSamples(random);
        ReportFormat format = FORMATS.get((int) (seed % FORMATS.size()));
        String scope = "--scope=" + (random.nextInt(4) == 0 ? "pcase" : "all");
        String version = "--emacs-version=" + random.nextInt(24, 31);
        Harmless.verify(CommandRun.of("check", folder, scope, version, "--format", format));
        Harmless.verify(CommandRun.of("extract", folder, scope, version));
        Harmless.verify(CommandRun.of("check", folder, scope, version, "--unsafe-fixes"));
    }

    private void writeDamagedSamples(Random random) throws IOException {
        List<Path> samples = samples();
        for (int index = 0; index < FILES_A_ROUND; index++) {
            Path sample = samples.get(random.nextInt(samples.size()));
            String donor = Files.readString(samples.get(random.nextInt(samples.size())));
            String damaged = Damage.inflict(Files.readString(sample), donor, random);
            Files.write(folder.resolve(index + "-" + sample.getFileName()), damaged.getBytes(UTF_8));
        }
    }

    private static List<Path> samples() throws IOException {
        try (Stream<Path> labelled = Files.walk(CORPUS.resolve("labelled"));
                Stream<Path> whole = Files.walk(CORPUS.resolve("samples"))) {
            return Stream.concat(labelled, whole)
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        }
    }
}
