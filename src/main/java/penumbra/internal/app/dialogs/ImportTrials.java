package penumbra.internal.app.dialogs;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import penumbra.internal.io.imports.Importer;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.io.imports.meaning.Interpreter;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.work.Work;

/** Tries choices on one file, which is read only once for each page. Only one lane may use it. */
final class ImportTrials {
    private final Path file;
    private volatile @Nullable ImportedShapes contents;

    /**
     * What a set of choices gives.
     *
     * @param scene null if there is nothing to import
     * @param box what the scene should open on
     */
    record Trial(Imported imported, @Nullable Scene scene, Box box) {}

    ImportTrials(Path file) {
        this.file = file;
    }

    /** Whether the file has been read, and the choice of coordinates applies to it. Any thread may ask. */
    boolean hasCoordinates() {
        ImportedShapes read = contents;
        return read != null && read.crs() != null;
    }

    Imported interpret(ImportOptions options, @Nullable Scene base, Work work) {
        ImportedShapes read = contents;
        boolean fresh = read == null || read.page() != options.page();
        if (read == null || fresh) {
            contents = null;
            read = Importer.shapes(file, options.page(), work.part(0, 0.7));
            contents = read;
        }
        return Interpreter.interpret(
                read, options, base == null ? Site.NONE : base.site(), work.part(fresh ? 0.7 : 0, 1));
    }

    /** @param base the scene that the shapes join, or null for a new one */
    Trial complete(Imported imported, @Nullable Scene base) {
        if (imported.isEmpty()) {
            Envelope all = new Envelope();
            imported.outcomes()
                    .forEach(outcome -> all.expandToInclude(outcome.shape().getEnvelopeInternal()));
            return new Trial(imported, null, framed(all.isNull() ? new Box(0, 0, 1, 1) : Box.of(all)));
        }
        Scene scene = base == null
                ? imported.scene()
                        .withTitle(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.[^.]*(\\.gz)?$", ""))
                : imported.into(base);
        return new Trial(
                imported,
                scene,
                framed(scene.withObstacles(imported.obstacles()).bounds(2)));
    }

    private static Box framed(Box shapes) {
        return shapes.grown(0.03 * shapes.size()).resolvable();
    }
}
