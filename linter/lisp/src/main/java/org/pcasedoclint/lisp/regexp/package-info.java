/** Emacs regular expressions, matched by a backtracking machine whose work is metered. */
@NullMarked
package org.pcasedoclint.lisp.regexp;

import org.jspecify.annotations.NullMarked;
