/** Rules that hold the text on patterns against the implementation. */
@NullMarked
package org.pcasedoclint.rules.patterns;

import org.jspecify.annotations.NullMarked;
