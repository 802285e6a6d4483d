package org.pcasedoclint.engine.sources;

import java.util.Optional;

/**
 * A function, macro or special form that exists.
 *
 * @param arity what a call may really have, whatever is advertised; empty if that is not known
 * @param answeredBy who says so, such as "the sources" or "Emacs 28"
 */
public record KnownFunction(String name, DefinitionKind kind, Optional<Arity> arity, String answeredBy) {}
