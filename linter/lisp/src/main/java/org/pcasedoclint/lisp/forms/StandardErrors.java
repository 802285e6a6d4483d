package org.pcasedoclint.lisp.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcasedoclint.lisp.Symbol;

/** The error symbols that Emacs and the libraries that we imitate define. */
final class StandardErrors {
    record Entry(String message, List<String> ancestors) {}

    private static final Map<String, Entry> ENTRIES = Map.ofEntries(
            Map.entry("error", new Entry("error", List.of())),
            Map.entry("quit", new Entry("Quit", List.of())),
            error("args-out-of-range", "Args out of range"),
            error("arith-error", "Arithmetic error"),
            error("beginning-of-buffer", "Beginning of buffer"),
            error("buffer-read-only", "Buffer is read-only"),
            error("circular-list", "List contains a loop"),
            error("cl-assertion-failed", "Assertion failed"),
            error("cl-no-applicable-method", "No applicable method", "cl-no-method"),
            error("cl-no-method", "No method"),
            error("cl-no-next-method", "No next method", "cl-no-method"),
            error("cl-no-primary-method", "No primary method", "cl-no-method"),
            error("cl-struct-unknown-slot", "struct has no slot"),
            error("cyclic-function-indirection", "Symbol's chain of function indirections contains a loop"),
            error("domain-error", "Arithmetic domain error", "arith-error"),
            error("end-of-buffer", "End of buffer"),
            error("end-of-file", "End of file during parsing"),
            error("ert-test-failed", "Test failed"),
            error("file-already-exists", "File already exists", "file-error"),
            error("file-error", "File error"),
            error("file-missing", "File is missing", "file-error"),
            error("gv-invalid-place", "Invalid place expression"),
            error("invalid-function", "Invalid function"),
            error("invalid-read-syntax", "Invalid read syntax"),
            error("invalid-regexp", "Invalid regexp"),
            error("invalid-slot-name", "Invalid slot name"),
            error("invalid-slot-type", "Invalid slot type"),
            error("map-not-inplace", "Cannot modify map in-place"),
            error("no-catch", "No catch for tag"),
            error("overflow-error", "Arithmetic overflow error", "range-error", "arith-error"),
            error("range-error", "Arithmetic range error", "arith-error"),
            error("scan-error", "Scan error"),
            error("search-failed", "Search failed"),
            error("setting-constant", "Attempt to set a constant symbol"),
            error("type-mismatch", "Types do not match"),
            error("unbound-slot", "Unbound slot"),
            error("underflow-error", "Arithmetic underflow error", "range-error", "arith-error"),
            error("user-error", ""),
            error("void-function", "Symbol's function definition is void"),
            error("void-variable", "Symbol's value as variable is void"),
            error("wrong-length-argument", "Wrong length argument"),
            error("wrong-number-of-arguments", "Wrong number of arguments"),
            error("wrong-type-argument", "Wrong type argument"));

    private StandardErrors() {}

    static Optional<Entry> named(Symbol symbol) {
        return Optional.ofNullable(symbol.isInterned() ? ENTRIES.get(symbol.name()) : null);
    }

    private static Map.Entry<String, Entry> error(String name, String message, String... parents) {
        return Map.entry(
                name,
                new Entry(
                        message,
                        Stream.concat(Arrays.stream(parents), Stream.of("error"))
                                .toList()));
    }
}
