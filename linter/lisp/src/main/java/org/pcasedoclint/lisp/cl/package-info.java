/** The common part of cl-lib, with generic functions and a small EIEIO. */
@NullMarked
package org.pcasedoclint.lisp.cl;

import org.jspecify.annotations.NullMarked;
