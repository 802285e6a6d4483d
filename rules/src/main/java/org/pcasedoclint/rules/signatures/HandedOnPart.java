package org.pcasedoclint.rules.signatures;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pcasedoclint.engine.Project;
import org.pcasedoclint.engine.sources.ArgumentList;
import org.pcasedoclint.engine.sources.Slot;
import org.pcasedoclint.engine.sources.SourceDefinition;
import org.pcasedoclint.findings.Evidence;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Equality;
import org.pcasedoclint.lisp.Printer;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Interpreter;
import org.pcasedoclint.lisp.eval.Outcome;
import org.pcasedoclint.lisp.read.LispReader;
import org.pcasedoclint.pcase.Pcase;

/** An optional part of a standard form, which a macro that wraps the form may hand on, with a call that shows it. */
enum HandedOnPart {
    RESULT("dolist", "(?i)\\bresult\\b", "((item '(1 2) 'finished) item)") {
        @Override
        Optional<Slot> holder(ArgumentList documented) {
            return documented.slots().stream().findFirst().filter(first -> !first.isName());
        }

        /** A signature that only names the specification promises nothing about its parts. */
        @Override
        boolean isLeftOutOf(ArgumentList documented) {
            return holder(documented)
                    .filter(list ->
                            list.parts().size() == 2 && !list.parts().get(1).repeated())
                    .isPresent();
        }
    };

    private final String form;
    private final Pattern mention;
    private final String arguments;

    HandedOnPart(String form, String mention, String arguments) {
        this.form = form;
        this.mention = Pattern.compile(mention);
        this.arguments = arguments;
    }

    String form() {
        return form;
    }

    /** Finds where a text speaks of the part. */
    Pattern mention() {
        return mention;
    }

    /** The list in a signature at whose end the part belongs. */
    abstract Optional<Slot> holder(ArgumentList documented);

    abstract boolean isLeftOutOf(ArgumentList documented);

    /** The witness, if the macro gives for the probe what the standard form gives. */
    Optional<Evidence> probe(String macro, Optional<SourceDefinition> source, Project project) {
        Interpreter lisp = Pcase.interpreter(project.version());
        if (!lisp.functions().isImplemented(Symbol.intern(macro))) {
            source.flatMap(SourceDefinition::form).ifPresent(lisp::run);
        }
        if (lisp.run(call(form)) instanceof Outcome.Returned expected
                && lisp.run(call(macro)) instanceof Outcome.Returned actual
                && actual.value().isTrue()
                && Equality.eq(expected.value(), actual.value())) {
            Printer printer = Printer.of(project.version());
            return Optional.of(new Evidence(
                    printer.prin1(call(macro)),
                    "no " + name() + " in the signature",
                    printer.prin1(actual.value()) + ", as with " + form,
                    "reference matcher, Emacs " + project.version(),
                    List.of()));
        }
        return Optional.empty();
    }

    private Value call(String operator) {
        return new Cons(Symbol.intern(operator), LispReader.readValue(arguments));
    }
}
