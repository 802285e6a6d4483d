package org.pcasedoclint.lisp.catalog;

import java.util.List;

/**
 * What a real Emacs holds in a symbol, apart from its function.
 *
 * @param libraries the features of which one must be loaded first; empty if a clean Emacs has it
 */
public record SymbolEntry(
        List<String> libraries, boolean hasValue, boolean isSpecial, boolean hasProperties, boolean isLoadedFeature) {
    public boolean isVariable() {
        return hasValue || isSpecial;
    }
}
