package org.pcasedoclint.engine;

import java.nio.file.Path;
import java.util.List;
import org.pcasedoclint.engine.inputs.Layout;
import org.pcasedoclint.findings.CheckResult;

/**
 * A result, and what it was got from.
 *
 * @param documents the files that had something in scope
 */
public record CheckRun(CheckResult result, Layout layout, List<Path> documents) {
    public CheckRun {
        documents = List.copyOf(documents);
    }

    public CheckRun withResult(CheckResult other) {
        return new CheckRun(other, layout, documents);
    }
}
