/** The document model, as plain data. */
@NullMarked
package org.pcasedoclint.documents.model;

import org.jspecify.annotations.NullMarked;
