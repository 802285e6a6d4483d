package org.pcasedoclint.documents.texinfo;

import java.util.List;

/** What a reference command shows, and the node that it names. */
record CrossReference(String shown, String target) {
    /** @param arguments all five, with "" for those left out */
    static CrossReference of(String command, List<String> arguments) {
        boolean shortForm = command.equals("inforef") || command.equals("link");
        String node = arguments.get(0);
        String file = arguments.get(shortForm ? 2 : 3);
        String manual = file.endsWith(".info") ? file.substring(0, file.length() - ".info".length()) : file;
        String target = manual.isEmpty() ? node : "(" + manual + ")" + (node.isEmpty() ? "Top" : node);
        String label = arguments.get(1).isEmpty() && !shortForm ? arguments.get(2) : arguments.get(1);
        String lead = switch (command) {
            case "xref", "inforef" -> "See ";
            case "pxref" -> "see ";
            default -> "";
        };
        return new CrossReference(lead.concat(label.isEmpty() ? target : label), target);
    }
}
