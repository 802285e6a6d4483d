/** Rules that hold a signature against the source. */
@NullMarked
package org.pcasedoclint.rules.signatures;

import org.jspecify.annotations.NullMarked;
