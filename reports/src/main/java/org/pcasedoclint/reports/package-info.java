/** Writes the result of a check, in one class a format. */
@NullMarked
package org.pcasedoclint.reports;

import org.jspecify.annotations.NullMarked;
