/** Reads Org files. */
@NullMarked
package org.pcasedoclint.documents.org;

import org.jspecify.annotations.NullMarked;
