/** Compares the reference matcher with a real Emacs on generated forms, and shrinks any form on which they differ. */
@NullMarked
package org.pcasedoclint.pcase.conform;

import org.jspecify.annotations.NullMarked;
