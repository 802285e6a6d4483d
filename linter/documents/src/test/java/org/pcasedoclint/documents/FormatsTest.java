package org.pcasedoclint.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcasedoclint.documents.model.Format;

class FormatsTest {
    @ParameterizedTest
    @CsvSource({
        "A.TEXI,TEXINFO",
        "a.El.GZ,DOCSTRINGS",
        "a.info-12.gz,INFO",
        "a.HTM,HTML",
        "README.Markdown,MARKDOWN",
        "a.ORG,ORG",
        "a.patch,MAIL",
        "notes,TEXT"
    })
    void theNameDecidesInAnyLetterCase(String name, Format format) {
        assertEquals(format, Sketch.read(name, "Some words.").format());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@node One¶Text.|TEXINFO",
                ";; A file.¶(defun f ())|DOCSTRINGS",
                "Text.¶¶ -- Macro: f a¶     Text.|INFO",
                "Text (*note Pits::).¶-- Macro: f a¶Text.|TEXT",
                "<!DOCTYPE html>¶<p>Text.|HTML",
                "Text.¶```elisp¶(f)¶```|MARKDOWN",
                "Text.¶#+BEGIN_SRC elisp¶(f)¶#+END_SRC|ORG",
                "From: a@mail.example¶¶#+begin_src elisp¶#+end_src|MAIL",
                "diff --git a/a.texi b/a.texi¶@@ -1 +1 @@¶ @node One|MAIL",
                "The @node command and a <p> tag.|TEXT"
            })
    void elseTheContentDecides(String text, Format format) {
        assertEquals(format, Sketch.read("-", text.replace('¶', '\n')).format());
    }

    @ParameterizedTest
    @CsvSource({
        "a.texi,true",
        "README,true",
        "a.TXT,true",
        "a.el.gz,true",
        "a.elc,false",
        "a.patch,false",
        "configure,false",
        "org,false"
    })
    void aWalkTakesDocumentsOnly(String name, boolean taken) {
        assertEquals(taken, DocumentLoader.hasDocumentName(Path.of("folder", name)));
    }
}
