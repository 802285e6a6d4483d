package org.pcasedoclint.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** What a command, run in this process, returned and printed. */
record CommandRun(int status, String out, String err) {
    static CommandRun of(Object... arguments) {
        return withInput("", arguments);
    }

    static CommandRun withInput(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console =
                new Console(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, List.of());
        int status =
                Main.run(console, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new CommandRun(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
