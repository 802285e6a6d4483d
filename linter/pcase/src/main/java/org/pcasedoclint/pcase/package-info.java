/** The reference matcher: the way in for running pcase forms, and for asking whether a pattern matches a value. */
@NullMarked
package org.pcasedoclint.pcase;

import org.jspecify.annotations.NullMarked;
