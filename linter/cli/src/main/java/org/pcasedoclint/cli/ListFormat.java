package org.pcasedoclint.cli;

/** The formats of the commands that list things. */
enum ListFormat {
    TEXT,
    JSON
}
