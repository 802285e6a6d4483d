/** Text that remembers where in a file it came from, and how it was marked. */
@NullMarked
package org.pcasedoclint.documents.text;

import org.jspecify.annotations.NullMarked;
