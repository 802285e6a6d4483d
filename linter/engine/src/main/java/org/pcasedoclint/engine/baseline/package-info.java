/** Stored lists of findings that a project accepts for now. */
@NullMarked
package org.pcasedoclint.engine.baseline;

import org.jspecify.annotations.NullMarked;
