/** Reads Markdown, with the front matter and template tags of static sites. */
@NullMarked
package org.pcasedoclint.documents.markdown;

import org.jspecify.annotations.NullMarked;
