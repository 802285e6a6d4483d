package org.pcasedoclint.engine.sources;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pcasedoclint.engine.Workers;

/** The heads of some files, by name. Those of one name are in the order of the files. */
final class HeadIndex {
    private final List<Head> all = new ArrayList<>();
    private final Map<String, List<Head>> byName;

    HeadIndex(SourceFiles files, List<Path> paths) {
        if (!paths.isEmpty()) {
            Workers.map(paths, files::heads).forEach(all::addAll);
        }
        byName = new HashMap<>(2 * all.size());
        for (Head head : all) {
            byName.computeIfAbsent(head.name(), absent -> new ArrayList<>(1)).add(head);
        }
    }

    List<Head> named(String name) {
        return byName.getOrDefault(name, List.of());
    }

    Stream<Head> all() {
        return all.stream();
    }
}
