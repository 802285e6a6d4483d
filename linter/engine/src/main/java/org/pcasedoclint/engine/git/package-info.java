/** Runs {@code git}, and shows what it holds as files. */
@NullMarked
package org.pcasedoclint.engine.git;

import org.jspecify.annotations.NullMarked;
