package org.pcasedoclint.lisp.builtins;

import java.util.List;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.cl.ClLib;
import org.pcasedoclint.lisp.collections.CollectionLibraries;
import org.pcasedoclint.lisp.eval.BuiltinTable;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.eval.Interpreter;
import org.pcasedoclint.lisp.eval.PrintVariables;
import org.pcasedoclint.lisp.forms.Forms;
import org.pcasedoclint.lisp.library.Library;

/** Makes interpreters that have every built-in of this module. */
public final class StandardLisp {
    private static final BuiltinTable TABLE = BuiltinTable.of(StandardLisp::declare);

    private StandardLisp() {}

    public static Interpreter interpreter(EmacsVersion version) {
        return new Interpreter(version, TABLE);
    }

    public static BuiltinTable table() {
        return TABLE;
    }

    private static void declare(Declarations table) {
        Forms.declare(table);
        TypePredicates.declare(table);
        ConsFunctions.declare(table);
        ListFunctions.declare(table);
        ListSearches.declare(table);
        Alists.declare(table);
        ListVariables.declare(table);
        SequenceFunctions.declare(table);
        Sorting.declare(table);
        ArrayFunctions.declare(table);
        HashTableFunctions.declare(table);
        SymbolFunctions.declare(table);
        Obarrays.declare(table);
        Calling.declare(table);
        PrintFunctions.declare(table);
        ReadFunctions.declare(table);
        Loading.declare(table);
        table.onDemand(List.of("bool-vector", "make-bool-vector"), BoolVectorFunctions::declare);
        PrintVariables.declare(table);
        Library.declare(table);
        ClLib.declare(table);
        CollectionLibraries.declare(table);
    }
}
