package org.pcasedoclint.pcase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.testing.Prerequisites;

class VectorsTest {
    private static final String NOTHING_TO_COMPARE = "?";

    @ParameterizedTest
    @EnumSource(EmacsVersion.class)
    void givesEveryEstablishedCell(EmacsVersion version) throws IOException {
        List<String> rows = Files.readAllLines(Prerequisites.shared("conformance/vectors.tsv"));
        int column = List.of(rows.get(0).split("\t", -1)).indexOf(Integer.toString(version.major()));
        assertFalse(rows.size() < 2, "no vectors");
        List<String> wrong = new ArrayList<>();
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t", -1);
            String actual = Evaluation.of(version, cells[0]);
            if (!cells[column].equals(NOTHING_TO_COMPARE) && !cells[column].equals(actual)) {
                wrong.add(cells[0] + " gives " + actual + ", not " + cells[column]);
            }
        }
        assertEquals("", String.join("\n", wrong));
    }
}
