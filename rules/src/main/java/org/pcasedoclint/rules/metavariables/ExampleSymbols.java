package org.pcasedoclint.rules.metavariables;

import java.util.List;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.CodeBlock;

/** Finds the symbols of examples, of which the prose may speak in any markup. */
final class ExampleSymbols {
    private static final Pattern BETWEEN_SYMBOLS = Pattern.compile("[\\s()\\[\\]'`,]+");

    private ExampleSymbols() {}

    static boolean holds(List<Block> blocks, String symbol) {
        return Block.find(blocks, CodeBlock.class).stream()
                .flatMap(example ->
                        BETWEEN_SYMBOLS.splitAsStream(example.content().text()))
                .anyMatch(symbol::equals);
    }
}
