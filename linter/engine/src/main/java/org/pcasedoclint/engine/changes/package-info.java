/** Narrows a check to what a change brings in. */
@NullMarked
package org.pcasedoclint.engine.changes;

import org.jspecify.annotations.NullMarked;
