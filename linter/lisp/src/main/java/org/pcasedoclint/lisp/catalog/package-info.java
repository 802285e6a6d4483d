/** The names that real Emacsen define, from tables that {@code tools/catalog.el} writes. */
@NullMarked
package org.pcasedoclint.lisp.catalog;

import org.jspecify.annotations.NullMarked;
