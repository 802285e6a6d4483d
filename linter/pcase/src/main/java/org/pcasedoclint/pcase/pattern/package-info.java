/** The tree of a pcase pattern, and the parser that builds it for a dialect. */
@NullMarked
package org.pcasedoclint.pcase.pattern;

import org.jspecify.annotations.NullMarked;
