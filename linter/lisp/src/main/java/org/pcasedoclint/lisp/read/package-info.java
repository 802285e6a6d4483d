/** Reads Emacs Lisp text into values, and keeps the place of each. */
@NullMarked
package org.pcasedoclint.lisp.read;

import org.jspecify.annotations.NullMarked;
