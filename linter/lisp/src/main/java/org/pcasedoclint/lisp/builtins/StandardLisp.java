package org.pcasedoclint.lisp.builtins;

import java.util.List;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.cl.ClLib;
import org.pcasedoclint.lisp.collections.CollectionLibraries;
import org.pcasedoclint.lisp.eval.BuiltinTable;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.eval.Interpreter;
import org.pcasedoclint.lisp.eval.PrintVariables;
import org.pcasedoclint.lisp.forms.StandardForms;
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
        StandardForms.declare(table);
        TypePredicates.declare(table);
        ConsFunctions.declare(table);
        ListFunctions.declare(table);
        ListSearches.declare(table);

        SequenceFunctions.declare(table);

        ArrayFunctions.declare(table);

        SymbolFunctions.declare(table);

        Calling.declare(table);
        PrintFunctions.declare(table);

        Loading.declare(table);
        declareOnDemand(table);
        PrintVariables.declare(table);
        Library.declare(table);
        ClLib.declare(table);
        CollectionLibraries.declare(table);
    }

    private static void declareOnDemand(Declarations table) {
        table.onDemand(List.of("add-to-"), ListVariables::declare);
        table.onDemand(List.of("sort", "value<", "car-less-"), Sorting::declare);
        table.onDemand(List.of("bool-vector", "make-bool-vector"), BoolVectorFunctions::declare);
        table.onDemand(
                List.of(
                        "make-hash-",
                        "hash-table-",
                        "copy-hash-",
                        "gethash",
                        "puthash",
                        "remhash",
                        "clrhash",
                        "maphash"),
                HashTableFunctions::declare);
        table.onDemand(List.of("intern", "unintern", "obarray"), Obarrays::declare);
        table.onDemand(List.of("read", "y-or-n-p", "yes-or-no-p"), ReadFunctions::declare);
        table.onDemand(
                List.of(
                        "func",
                        "macrop",
                        "special-form-p",
                        "subr",
                        "byte-code-",
                        "compiled-",
                        "inter",
                        "closurep",
                        "commandp",
                        "documentation"),
                FunctionQueries::declare);
        table.onDemand(List.of("ass", "rass", "alist-", "copy-alist", "plist", "lax-plist-"), Alists::declare);
    }
}
