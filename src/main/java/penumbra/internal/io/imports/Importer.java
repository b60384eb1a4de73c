package penumbra.internal.io.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import penumbra.internal.io.TextFile;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.io.imports.meaning.Interpreter;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.source.SourceFile;
import penumbra.internal.io.imports.tracks.Recording;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Site;
import penumbra.internal.work.Work;

/** Reads shapes from other programs' files. It returns valid shapes, or throws a {@link BadInputException}. */
public final class Importer {
    /** The extensions that a file chooser should offer. */
    public static final List<String> EXTENSIONS = Formats.EXTENSIONS;

    /** The share of the work that is reading; the rest is interpreting. */
    private static final double READING = 0.7;

    private Importer() {}

    /**
     * Errors start with the file's name. A file with nothing to import is refused, unless it has other pages to try.
     *
     * @param site that of the scene which the shapes will join; longitude and latitude are projected about its origin
     */
    public static Imported read(Path file, ImportOptions options, Site site, Work work) {
        ImportedShapes contents = shapes(file, options.page(), work.part(0, READING));
        return about(
                file, () -> required(Interpreter.interpret(contents, options, site, work.part(READING, 1)), options));
    }

    /** The tracks that a file holds; empty if it is a file of shapes, or of no known kind. Errors start with its name. */
    public static Optional<Recording> tracks(Path file, Work work) {
        boolean shapes = SourceFile.extension(file.toString()).matches("shp|shx|dbf|prj|cpg|svg|svgz|ipe|dxf|osm");
        return shapes
                ? Optional.empty()
                : about(file, () -> Formats.textOf(file).flatMap(text -> Recording.read(text, work)));
    }

    /** The first step alone, for a preview that tries many choices on one file. Errors start with the file's name. */
    public static ImportedShapes shapes(Path file, int page, Work work) {
        return about(file, () -> {
            ImportedShapes contents = new ImportedShapes(work);
            new Formats(page, contents).read(file);
            contents.turnTo(page, contents.pages());
            return contents;
        });
    }

    /** Reads pasted text in any of the formats. */
    public static Imported readText(String text, ImportOptions options, Site site) {
        if (text.length() > Limits.FILE_BYTES) {
            throw new BadInputException("the text is larger than the limit of 64 MB");
        }
        if (Recording.read(text, Work.UNWATCHED).isPresent()) {
            throw new BadInputException(
                    "this text is a track, as its positions have times; save it as a file, and import that");
        }
        ImportedShapes contents = new ImportedShapes(Work.UNWATCHED);
        new Formats(options.page(), contents).readText(text.replace("\uFEFF", ""), "");
        contents.turnTo(options.page(), contents.pages());
        return required(Interpreter.interpret(contents, options, site, Work.UNWATCHED), options);
    }

    /** Whether a file is meant as a scene or a lesson, be it a faulty one. A file that cannot be read is not. */
    public static boolean isScene(Path file) {
        try {
            SourceFile source = SourceFile.of(file);
            String text = TextFile.decodeAnyway(source.bytes());
            return text.stripLeading().startsWith("{") && JsonKind.of(text, source.extension()) == JsonKind.SCENE;
        } catch (BadInputException e) {
            return false;
        }
    }

    private static <T> T about(Path file, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw e.at(file.toString());
        } catch (OutOfMemoryError e) {
            throw new BadInputException(BadInputException.explain(e), e).at(file.toString());
        }
    }

    private static Imported required(Imported imported, ImportOptions options) {
        if (imported.isEmpty() && imported.provenance().pages() == 1) {
            String missing = options.as() == Target.ROOM
                    ? "there are no polygons or closed paths"
                    : "there are no polygons or lines to import";
            String reasons = imported.remarks().stream()
                    .filter(remark -> remark.kind() == Remark.Kind.CHANGE)
                    .map(Remark::withAdvice)
                    .collect(Collectors.joining(" "));
            throw new BadInputException(reasons.isEmpty() ? missing : missing + ". " + reasons);
        }
        return imported;
    }
}
