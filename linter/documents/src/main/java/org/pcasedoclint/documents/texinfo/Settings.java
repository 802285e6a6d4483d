package org.pcasedoclint.documents.texinfo;

import java.util.HashMap;
import java.util.Map;

/** The flags, macros and aliases in force at a place in a manual. */
record Settings(Map<String, String> values, Map<String, Macro> macros, Map<String, String> aliases) {
    Settings() {
        this(new HashMap<>(), new HashMap<>(), new HashMap<>());
    }

    Settings copy() {
        return new Settings(new HashMap<>(values), new HashMap<>(macros), new HashMap<>(aliases));
    }

    /** Follows aliases of aliases, but not round a cycle. */
    String resolveAlias(String name) {
        return aliases.getOrDefault(name, name);
    }

    void addAlias(String name, String existing) {
        aliases.put(name, resolveAlias(existing));
    }
}
