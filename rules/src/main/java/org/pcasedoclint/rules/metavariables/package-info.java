/** Rules on the names that stand for arguments. */
@NullMarked
package org.pcasedoclint.rules.metavariables;

import org.jspecify.annotations.NullMarked;
