/** Turns files of every format into the one document model. */
@NullMarked
package org.pcasedoclint.documents;

import org.jspecify.annotations.NullMarked;
