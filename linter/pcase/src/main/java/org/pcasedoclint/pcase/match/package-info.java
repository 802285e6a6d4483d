/** Runs patterns and the macros that hold them. Where Emacs's outcome is unspecified, it ends in a skip. */
@NullMarked
package org.pcasedoclint.pcase.match;

import org.jspecify.annotations.NullMarked;
