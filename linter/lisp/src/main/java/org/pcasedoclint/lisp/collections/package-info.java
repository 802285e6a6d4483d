/** The libraries seq, map, ring, radix-tree and thunk. */
@NullMarked
package org.pcasedoclint.lisp.collections;

import org.jspecify.annotations.NullMarked;
