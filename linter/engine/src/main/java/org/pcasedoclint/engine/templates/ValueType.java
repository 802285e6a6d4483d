package org.pcasedoclint.engine.templates;

import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.read.LispReader;

/** The types that a text may offer as literal patterns, each with one value to try. */
public enum ValueType {
    KEYWORD("keyword", ":key"),
    INTEGER("integer", "42"),
    STRING("string", "\"text\""),
    FLOAT("float", "1.5"),
    VECTOR("vector", "[1 2]"),
    SYMBOL("symbol", "owl");

    private final String noun;
    private final String written;

    ValueType(String noun, String written) {
        this.noun = noun;
        this.written = written;
    }

    public String noun() {
        return noun;
    }

    /** A fresh object on each call. */
    public Value sample() {
        return LispReader.readValue(written);
    }
}
