/** What can be said of patterns, and of code that holds them, without running anything. */
@NullMarked
package org.pcasedoclint.pcase.analysis;

import org.jspecify.annotations.NullMarked;
