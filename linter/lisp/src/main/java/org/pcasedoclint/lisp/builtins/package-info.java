/** The table of all built-ins, and the functions on lists, sequences, symbols and other plain data. */
@NullMarked
package org.pcasedoclint.lisp.builtins;

import org.jspecify.annotations.NullMarked;
