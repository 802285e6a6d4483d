/** Reads HTML, from makeinfo or from a blog. */
@NullMarked
package org.pcasedoclint.documents.html;

import org.jspecify.annotations.NullMarked;
