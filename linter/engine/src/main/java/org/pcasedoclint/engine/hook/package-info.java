/** The git hook that checks a commit. */
@NullMarked
package org.pcasedoclint.engine.hook;

import org.jspecify.annotations.NullMarked;
