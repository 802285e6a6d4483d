package org.pcasedoclint.engine;

import java.util.function.Function;

/** Names something that is worked out once from a project and shared by the rules. Keep it in a constant. */
public final class Analysis<T> {
    private final Function<Project, T> work;

    public Analysis(Function<Project, T> work) {
        this.work = work;
    }

    T run(Project project) {
        return work.apply(project);
    }
}
