/** What the readers of all formats share. */
@NullMarked
package org.pcasedoclint.documents.reading;

import org.jspecify.annotations.NullMarked;
