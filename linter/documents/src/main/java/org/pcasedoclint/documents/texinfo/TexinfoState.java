package org.pcasedoclint.documents.texinfo;

import java.util.HashMap;
import java.util.Map;

/** The flags, macros and aliases in force at a place in a manual. */
record TexinfoState(Map<String, String> values, Map<String, Macro> macros, Map<String, String> aliases) {
    TexinfoState() {
        this(new HashMap<>(), new HashMap<>(), new HashMap<>());
    }

    TexinfoState copy() {
        return new TexinfoState(new HashMap<>(values), new HashMap<>(macros), new HashMap<>(aliases));
    }

    String resolveAlias(String name) {
        return aliases.getOrDefault(name, name);
    }

    /** An alias of an alias is resolved now, so there are no cycles to follow later. */
    void addAlias(String name, String existing) {
        aliases.put(name, resolveAlias(existing));
    }
}
