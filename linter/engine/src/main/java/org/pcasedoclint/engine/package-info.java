/** Reads a project, runs its examples and applies rules. {@link org.pcasedoclint.engine.Linter} is the way in. */
@NullMarked
package org.pcasedoclint.engine;

import org.jspecify.annotations.NullMarked;
