/** Rules that are decided by running examples. */
@NullMarked
package org.pcasedoclint.rules.examples;

import org.jspecify.annotations.NullMarked;
