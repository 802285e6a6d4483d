package org.pcasedoclint.lisp.answers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pcasedoclint.testing.Prerequisites;

/** Asks a real Emacs. As a program, it records the answers of Emacs 28 and 30 in the files that it is given. */
public final class RealAnswers {
    private static final String DRIVER = """
            (let ((answer-lines (with-temp-buffer
                                  (insert-file-contents (pop command-line-args-left))
                                  (split-string (buffer-string) "\\n" t))))
              (mapc #'require '(cl-lib seq map rx subr-x))
              (dolist (answer-line answer-lines)
                (princ (condition-case answer-error
                           (let ((answer-value (let ((standard-output #'ignore)) (eval (read answer-line) t)))
                                 (print-escape-newlines t)
                                 (print-escape-control-characters t))
                             (prin1-to-string answer-value))
                         (t (format "error: %s" (car answer-error)))))
                (terpri)))
            """;

    private RealAnswers() {}

    public static void main(String[] files) throws IOException {
        for (String name : files) {
            AnswerFile file = AnswerFile.read(Path.of(name));
            file.record(ask(Prerequisites.emacs(28), file.forms()), ask(Prerequisites.emacs(30), file.forms()));
        }
    }

    static List<String> ask(Path emacs, List<String> forms) throws IOException {
        Path input = Files.write(Files.createTempFile("forms", ".el"), forms);
        var command = new ProcessBuilder(emacs.toString(), "-Q", "--batch", "--eval", DRIVER, input.toString());
        command.environment().put("LC_ALL", "C.UTF-8");
        Process process = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        process.getOutputStream().close();
        try (var output = process.getInputStream()) {
            return new String(output.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        } finally {
            Files.delete(input);
        }
    }
}
