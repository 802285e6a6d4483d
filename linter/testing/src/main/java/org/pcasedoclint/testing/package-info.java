/** What the tests of several modules share. */
@NullMarked
package org.pcasedoclint.testing;

import org.jspecify.annotations.NullMarked;
