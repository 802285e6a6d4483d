/** Measures the rules: on labelled samples, on reviewers' complaints, and on faults that maintainers have fixed. */
@NullMarked
package org.pcasedoclint.corpus;

import org.jspecify.annotations.NullMarked;
