package org.pcasedoclint.lisp.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pcasedoclint.lisp.EmacsVersion.V28;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pcasedoclint.lisp.Arity;
import org.pcasedoclint.lisp.EmacsVersion;

class CatalogTest {
    private final Catalog emacs28 = Catalog.of(V28).orElseThrow();

    @Test
    void describesAFunction() {
        FunctionEntry entry = emacs28.function("cl-first").orElseThrow();
        assertEquals(Optional.of(new Arity(1, 1)), entry.arity());
        assertEquals(Optional.of("(list)"), entry.arguments());
        assertEquals(Optional.of("car"), entry.aliasOf());
        assertTrue(entry.libraries().contains("cl-lib"));
        assertTrue(emacs28.function("incf").orElseThrow().isObsolete());
    }

    @ParameterizedTest
    @EnumSource(names = {"V28", "V30"})
    void findsEveryNameThatItLists(EmacsVersion version) {
        Catalog catalog = Catalog.nearest(version);
        assertEquals(
                List.of(),
                catalog.functionNames().stream()
                        .filter(name -> catalog.function(name).isEmpty())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "take,V28,ABSENT",
        "take,V29,UNKNOWN",
        "take,V30,PRESENT",
        "car,V29,PRESENT",
        "car,V26,UNKNOWN",
        "no-such,V29,ABSENT"
    })
    void isSureOnlyWhereItHasATable(String name, EmacsVersion version, Presence presence) {
        assertEquals(presence, Catalog.functionPresence(name, version));
    }
}
