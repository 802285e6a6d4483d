/** Rules on the comments that speak to this tool. */
@NullMarked
package org.pcasedoclint.rules.comments;

import org.jspecify.annotations.NullMarked;
