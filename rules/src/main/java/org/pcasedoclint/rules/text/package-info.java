/** Reads prose for the rules: sentences, and the words in them. */
@NullMarked
package org.pcasedoclint.rules.text;

import org.jspecify.annotations.NullMarked;
