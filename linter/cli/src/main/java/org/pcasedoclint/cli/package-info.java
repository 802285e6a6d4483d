/** The commands, and nothing else. */
@NullMarked
package org.pcasedoclint.cli;

import org.jspecify.annotations.NullMarked;
