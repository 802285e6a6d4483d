/** Rules on words, markup and layout. */
@NullMarked
package org.pcasedoclint.rules.prose;

import org.jspecify.annotations.NullMarked;
