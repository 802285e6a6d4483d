/** Reads plain text, mail and diffs. */
@NullMarked
package org.pcasedoclint.documents.plain;

import org.jspecify.annotations.NullMarked;
