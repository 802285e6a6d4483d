/** Recovers structure from text that shows it only by indentation, quotation marks and capitals. */
@NullMarked
package org.pcasedoclint.documents.layout;

import org.jspecify.annotations.NullMarked;
