/** Reads Texinfo as makeinfo does when it writes Info. */
@NullMarked
package org.pcasedoclint.documents.texinfo;

import org.jspecify.annotations.NullMarked;
