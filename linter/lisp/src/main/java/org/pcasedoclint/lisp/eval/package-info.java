/** The bounded evaluator: environments, variables, function cells, and how built-ins are declared and called. */
@NullMarked
package org.pcasedoclint.lisp.eval;

import org.jspecify.annotations.NullMarked;
