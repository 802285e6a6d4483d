/** Reads the docstrings of an Emacs Lisp file. */
@NullMarked
package org.pcasedoclint.documents.docstrings;

import org.jspecify.annotations.NullMarked;
