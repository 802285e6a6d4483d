/** The rules, one class each, in packages by family. */
@NullMarked
package org.pcasedoclint.rules;

import org.jspecify.annotations.NullMarked;
