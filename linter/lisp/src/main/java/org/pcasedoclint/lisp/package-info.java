/** The values of Emacs Lisp, their equalities, and the ways in which working on them can stop. */
@NullMarked
package org.pcasedoclint.lisp;

import org.jspecify.annotations.NullMarked;
