package org.pcasedoclint.engine.config;

import java.util.List;
import java.util.Map;

/**
 * What a project adds to the word lists of the prose rules.
 *
 * @param words those that are rightly spelt
 * @param phrases each unwanted phrase, with the advice to give on it
 * @param glossary each unwanted term, with the term that replaces it
 */
public record WordLists(List<String> words, Map<String, String> phrases, Map<String, String> glossary) {
    static final WordLists NONE = new WordLists(List.of(), Map.of(), Map.of());

    public WordLists {
        words = List.copyOf(words);
        phrases = Map.copyOf(phrases);
        glossary = Map.copyOf(glossary);
    }
}
