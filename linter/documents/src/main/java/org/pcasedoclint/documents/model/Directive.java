package org.pcasedoclint.documents.model;

import org.pcasedoclint.documents.text.Span;

/**
 * A comment that speaks to this tool.
 *
 * @param text what follows {@code pcase-doclint:}, trimmed
 */
public record Directive(Span span, String text) {}
