package org.pcasedoclint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcasedoclint.engine.Options;
import org.pcasedoclint.engine.config.Settings;
import org.pcasedoclint.engine.scope.Scope;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say what to read, which {@code check} and {@code extract} share. */
final class InputOptions {
    @Parameters(
            paramLabel = "PATH",
            description = "Files, directories or an Emacs checkout (default: .); - is standard input.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--scope",
            paramLabel = "pcase|all",
            description =
                    "pcase (default): sections and docstrings about pcase, and any example that uses it. all: everything.")
    private @Nullable Scope scope;

    @Option(
            names = "--source",
            paramLabel = "DIR",
            description =
                    "Lisp and C sources to compare with; read, not checked. Repeatable. Found by itself in a checkout.")
    private List<Path> sources = new ArrayList<>();

    @Mixin
    private EmacsVersionOption version = new EmacsVersionOption();

    Settings.Builder flags() {
        return Settings.builder()
                .scope(scope)
                .sources(sources)
                .emacsVersion(version.major().orElse(null));
    }

    /** One run for each configuration file that the paths lie under. */
    List<Options> runs(Console console) {
        return runs(console, flags().build());
    }

    List<Options> runs(Console console, Settings flags) {
        return List.of(Options.of(paths.isEmpty() ? List.of(Path.of(".")) : paths, flags));
    }
}
