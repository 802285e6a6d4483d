/** Finds and reads what a run checks, and learns what project it lies in. */
@NullMarked
package org.pcasedoclint.engine.inputs;

import org.jspecify.annotations.NullMarked;
