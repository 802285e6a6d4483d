/** Where the bytes of files come from, and how they become text. */
@NullMarked
package org.pcasedoclint.documents.files;

import org.jspecify.annotations.NullMarked;
