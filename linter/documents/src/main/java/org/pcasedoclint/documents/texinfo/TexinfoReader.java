package org.pcasedoclint.documents.texinfo;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pcasedoclint.documents.files.Neighbours;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.documents.model.Manual;
import org.pcasedoclint.documents.model.Section;
import org.pcasedoclint.documents.reading.Reading;
import org.pcasedoclint.documents.texinfo.CommandSyntax.Range;
import org.pcasedoclint.documents.text.MappedText;
import org.pcasedoclint.documents.text.SourceText;

/** Reads Texinfo files, each as a part of the manual that includes it. Safe for use by several threads. */
public final class TexinfoReader {
    /** A manual's header stands within so many bytes of the start of its main file. */
    private static final int HEADER_BYTES = 2000;

    private final Neighbours files;
    private final Map<Path, List<TexinfoManual>> manualsByFolder = new ConcurrentHashMap<>();

    public TexinfoReader(Neighbours files) {
        this.files = files;
    }

    private static boolean hasTexinfoName(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".texi") || name.endsWith(".texinfo") || name.endsWith(".txi");
    }

    public Document read(SourceText source) {
        if (!TexinfoManual.hasHeader(source.text())) {
            for (TexinfoManual manual : manualsBeside(source.path())) {
                Optional<IncludeWalk.Start> start = manual.startOf(source.path());
                if (start.isPresent()) {
                    return read(source, manual, new IncludeWalk(files, start.get(), Optional.empty()));
                }
            }
        }
        TexinfoManual manual = new TexinfoManual(files, source);
        IncludeWalk walk = new IncludeWalk(files, IncludeWalk.Start.fresh(), Optional.empty());
        Document document = read(source, manual, walk);
        manual.learnStarts(walk);
        return document;
    }

    public Document readIncluded(SourceText source, Document includer) {
        if (includer.manual().orElse(null) instanceof TexinfoManual manual) {
            IncludeWalk.Start start = manual.startOf(source.path()).orElseGet(IncludeWalk.Start::fresh);
            return read(source, manual, new IncludeWalk(files, start, Optional.empty()));
        }
        return read(source);
    }

    private static Document read(SourceText source, Manual manual, IncludeWalk walk) {
        Reading reading = new Reading(source);
        IncludeWalk.Expansion expansion = walk.expand(reading);
        return reading.finish(
                Format.TEXINFO, sections(reading, expansion.text()), Optional.of(manual), expansion.includes());
    }

    /** Reads a part of a file by itself, and follows none of its includes. */
    public static Document readExcerpt(SourceText excerpt) {
        Reading reading = new Reading(excerpt);
        MappedText text = new Expander(
                        reading,
                        new TexinfoState(),
                        (name, line) -> {},
                        new ExpansionBudget(Reading.workLimit(excerpt)))
                .expand();
        return reading.finish(Format.TEXINFO, sections(reading, text));
    }

    private static List<Section> sections(Reading reading, MappedText expanded) {
        return new BlockParser(reading, expanded, new Range(0, expanded.text().length())).sections();
    }

    private List<TexinfoManual> manualsBeside(Path chapter) {
        return manualsByFolder.computeIfAbsent(files.realPath(chapter.resolveSibling(".")), folder -> {
            List<TexinfoManual> manuals = new ArrayList<>();
            for (Path sibling : files.siblings(chapter)) {
                Optional<byte[]> bytes = hasTexinfoName(sibling) ? files.bytes(sibling) : Optional.empty();
                if (bytes.isPresent() && startsManual(bytes.get())) {
                    Neighbours.text(sibling, bytes.get())
                            .ifPresent(main -> manuals.add(new TexinfoManual(files, main)));
                }
            }
            // Where two manuals share a chapter, the longer one is the manual and the other an extract from it.
            manuals.sort(Comparator.comparingInt(TexinfoManual::mainLength).reversed());
            return manuals;
        });
    }

    private static boolean startsManual(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
        // Without its zero bytes and its byte-order mark, the ASCII in any encoding reads the same.
        return TexinfoManual.hasHeader(head.replace("\0", "").replaceFirst("^[^\\p{ASCII}]+", ""));
    }
}
