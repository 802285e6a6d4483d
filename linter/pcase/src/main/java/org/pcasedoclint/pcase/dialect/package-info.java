/** What each version of Emacs accepts as a pattern, and how it behaves: data, and no logic. */
@NullMarked
package org.pcasedoclint.pcase.dialect;

import org.jspecify.annotations.NullMarked;
