package org.pcasedoclint.findings;

/**
 * What users are told of a rule.
 *
 * @param severity the default severity
 * @param summary one sentence
 * @param explanation Markdown: what is reported, why, and a wrong and a right example
 */
public record RuleInfo(String id, Severity severity, String summary, String explanation) {}
