/** Writes regexps: from the {@code rx} notation, and from lists of strings. */
@NullMarked
package org.pcasedoclint.lisp.rx;

import org.jspecify.annotations.NullMarked;
