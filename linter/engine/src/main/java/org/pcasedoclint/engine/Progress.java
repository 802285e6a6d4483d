package org.pcasedoclint.engine;

/** Hears how far a long job has come. It may be called by several threads. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (stage, done, total) -> {};

    void advance(String stage, int done, int total);
}
