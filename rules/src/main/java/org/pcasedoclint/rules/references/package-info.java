/** Rules on cross-references. */
@NullMarked
package org.pcasedoclint.rules.references;

import org.jspecify.annotations.NullMarked;
