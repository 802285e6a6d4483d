/** Special forms, and the macros that every Emacs has loaded. */
@NullMarked
package org.pcasedoclint.lisp.forms;

import org.jspecify.annotations.NullMarked;
