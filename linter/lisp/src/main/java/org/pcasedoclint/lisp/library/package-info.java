/** Built-ins for numbers, text, regexps, keys and file names. */
@NullMarked
package org.pcasedoclint.lisp.library;

import org.jspecify.annotations.NullMarked;
