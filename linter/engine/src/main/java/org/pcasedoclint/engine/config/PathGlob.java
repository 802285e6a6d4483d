package org.pcasedoclint.engine.config;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;

/**
 * A glob as in {@code .gitignore}: with no slash it fits a name at any depth, and what fits a folder fits all below it.
 */
public final class PathGlob {
    private final Path base;
    private final List<PathMatcher> matchers;

    /** Throws {@link java.util.regex.PatternSyntaxException} if the glob is malformed. */
    PathGlob(Path base, String glob) {
        this.base = base.toAbsolutePath().normalize();
        String trimmed = glob.replaceFirst("/+$", "");
        String anchored = trimmed.contains("/") ? trimmed.replaceFirst("^\\.?/", "") : "**/" + trimmed;
        // Java's "**/" needs at least one folder, where git's may stand for none.
        this.matchers = List.of(matcher(anchored), matcher(anchored.replace("**/", "")));
    }

    boolean matches(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        if (!absolute.startsWith(base)) {
            return false;
        }
        for (Path path = base.relativize(absolute); path != null; path = path.getParent()) {
            for (PathMatcher matcher : matchers) {
                if (matcher.matches(path)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static PathMatcher matcher(String glob) {
        return FileSystems.getDefault().getPathMatcher("glob:" + glob);
    }
}
