/** Reads what makeinfo writes as Info or as plain text. */
@NullMarked
package org.pcasedoclint.documents.info;

import org.jspecify.annotations.NullMarked;
