/** Asks a real Emacs, and sees to it that only harmless forms reach it. */
@NullMarked
package org.pcasedoclint.engine.emacs;

import org.jspecify.annotations.NullMarked;
