/** Tells a reader why a pattern matches a value or not. */
@NullMarked
package org.pcasedoclint.pcase.explain;

import org.jspecify.annotations.NullMarked;
