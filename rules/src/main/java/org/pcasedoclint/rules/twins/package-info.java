/** Rules that hold the manual against the docstrings. */
@NullMarked
package org.pcasedoclint.rules.twins;

import org.jspecify.annotations.NullMarked;
