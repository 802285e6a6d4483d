/** Input events, key sequences and sparse keymaps. */
@NullMarked
package org.pcasedoclint.lisp.keys;

import org.jspecify.annotations.NullMarked;
