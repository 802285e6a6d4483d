package org.pcasedoclint.lisp.library;

import static org.pcasedoclint.lisp.EmacsVersion.V25;
import static org.pcasedoclint.lisp.EmacsVersion.V28;
import static org.pcasedoclint.lisp.EmacsVersion.V29;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.pcasedoclint.lisp.Arity;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** File names as text, in the syntax of POSIX. Nothing here looks at a file. */
final class FileNames {
    /** Remote and quoted names, which Emacs hands to a handler. */
    private static final Pattern MAGIC = Pattern.compile("/[^/:]*+:");

    private static final Pattern VERSION = Pattern.compile("(?:\\.~[-\\p{Alnum}:#@^._]++~|~)\\z");

    private FileNames() {}

    static void declare(Declarations table) {
        conversion(table, "file-name-nondirectory", FileNames::nondirectory);
        conversion(table, "file-name-as-directory", name -> name.isEmpty() ? "./" : asDirectory(name));
        conversion(table, "directory-file-name", FileNames::withoutFinalSlashes);
        conversion(table, "file-name-sans-extension", FileNames::sansExtension);
        table.function("file-name-base", 0, 1, FileNames::base);
        table.function("file-name-directory", 1, 1, call -> orNil(call, directory(name(call, 0))));
        table.function(
                "file-name-sans-versions",
                1,
                2,
                call -> TextBuilder.of(call, call.has(1) ? name(call, 0) : sansVersions(name(call, 0))));
        table.function("file-name-extension", 1, 2, FileNames::extension);
        table.function("file-name-with-extension", 2, 2, FileNames::withExtension)
                .since(V28);
        table.function("file-name-concat", 1, Arity.MANY, FileNames::concat).since(V28);
        table.function("file-name-split", 1, 1, FileNames::split).since(V29);
        table.function("file-name-absolute-p", 1, 1, FileNames::isAbsolute);
        table.function("directory-name-p", 1, 1, call -> Symbol.of(name(call, 0).endsWith("/")))
                .since(V25);
        table.function(
                "backup-file-name-p",
                1,
                1,
                call -> call.lisp().call("string-match", LispString.of("~\\'"), call.get(0)));
        table.function(
                "auto-save-file-name-p",
                1,
                1,
                call -> call.lisp().call("string-match", LispString.of("\\`#.*#\\'"), call.get(0)));
        table.function("expand-file-name", 1, 2, FileNames::expand);
    }

    private static void conversion(Declarations table, String function, UnaryOperator<String> convert) {
        table.function(function, 1, 1, call -> TextBuilder.of(call, convert.apply(name(call, 0))));
    }

    private static String name(Call call, int index) {
        String name = Strings.plainText(call, index);
        if (MAGIC.matcher(name).lookingAt() || name.startsWith("//") || name.indexOf('\n') >= 0) {
            throw new Unsupported("a remote or special file name");
        }
        MatchData.of(call.lisp()).forget();
        return name;
    }

    private static Value orNil(Call call, String text) {
        return text.isEmpty() ? Symbol.NIL : TextBuilder.of(call, text);
    }

    private static String directory(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    private static String nondirectory(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    private static String asDirectory(String name) {
        return name.endsWith("/") ? name : name + "/";
    }

    private static String withoutFinalSlashes(String name) {
        int end = name.length();
        while (end > 1 && name.charAt(end - 1) == '/') {
            end--;
        }
        return name.substring(0, end);
    }

    private static String sansVersions(String name) {
        if (name.endsWith("~")
                && (name.chars().filter(character -> character == '~').count() > 2
                        || name.chars().anyMatch(character -> character >= 0x80))) {
            throw new Unsupported("an unusual backup version");
        }
        return name.endsWith("~") ? VERSION.matcher(name).replaceFirst("") : name;
    }

    private static String sansExtension(String name) {
        String file = sansVersions(nondirectory(name));
        int dot = file.lastIndexOf('.');
        return dot > 0 ? directory(name) + file.substring(0, dot) : name;
    }

    private static Value base(Call call) {
        if (!call.has(0)) {
            throw new Unsupported("the file of the current buffer");
        }
        return TextBuilder.of(call, sansExtension(nondirectory(name(call, 0))));
    }

    private static Value extension(Call call) {
        String file = sansVersions(nondirectory(name(call, 0)));
        int dot = file.lastIndexOf('.');
        if (dot <= 0) {
            return call.has(1) ? LispString.of("") : Symbol.NIL;
        }
        return TextBuilder.of(call, file.substring(call.has(1) ? dot : dot + 1));
    }

    private static Value withExtension(Call call) {
        String given = name(call, 1);
        String name = name(call, 0);
        String extension = given.startsWith(".") ? given.substring(1) : given;
        if (name.isEmpty()) {
            throw LispSignal.error("Empty filename");
        }
        if (extension.isEmpty() || name.endsWith("/")) {
            throw LispSignal.error(
                    extension.isEmpty() ? "Malformed extension: " + given : "Filename is a directory: " + name);
        }
        return TextBuilder.of(call, sansExtension(name) + "." + extension);
    }

    private static Value concat(Call call) {
        TextBuilder joined = new TextBuilder(call.budget());
        boolean needsSlash = false;
        for (int index = 0; index < call.count(); index++) {
            String part = call.has(index) ? Strings.plainText(call, index) : "";
            if (!part.isEmpty()) {
                joined.repeat('/', needsSlash ? 1 : 0).append(part);
                needsSlash = !part.endsWith("/");
            }
        }
        return joined.build();
    }

    private static Value split(Call call) {
        String name = name(call, 0);
        if (name.contains("//") || name.length() <= 1) {
            throw new Unsupported("splitting a file name with empty components");
        }
        return call.newList(Arrays.stream(name.split("/", -1))
                .map(part -> TextBuilder.of(call, part))
                .toList());
    }

    private static Value isAbsolute(Call call) {
        String name = name(call, 0);
        boolean ownHome = name.equals("~") || name.startsWith("~/");
        if (name.startsWith("~") && !ownHome) {
            throw new Unsupported("the users of the host");
        }
        return Symbol.of(ownHome || name.startsWith("/"));
    }

    private static Value expand(Call call) {
        String name = name(call, 0);
        String whole = name.startsWith("/") || !call.has(1) ? name : name(call, 1) + "/" + name;
        if (!whole.startsWith("/")
                || name.startsWith("~")
                || (call.has(1) && name(call, 1).isEmpty())) {
            throw new Unsupported("the current or home directory of the host");
        }
        Deque<String> components = new ArrayDeque<>();
        for (String component : whole.split("/", -1)) {
            if (component.equals("..") && components.pollLast() == null) {
                throw new Unsupported("the parent of the root directory");
            } else if (!component.isEmpty() && !component.equals(".") && !component.equals("..")) {
                components.addLast(component);
            }
        }
        String expanded = "/" + String.join("/", components);
        return TextBuilder.of(call, name.endsWith("/") ? asDirectory(expanded) : expanded);
    }
}
