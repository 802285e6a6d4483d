/** The results of a check, as plain records that every output format reads. */
@NullMarked
package org.pcasedoclint.findings;

import org.jspecify.annotations.NullMarked;
