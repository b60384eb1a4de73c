package penumbra.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Raster;
import penumbra.internal.io.imports.Dxf;
import penumbra.internal.io.imports.Importer;
import penumbra.internal.io.imports.meaning.GroupListing;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.io.imports.meaning.Interpreter;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.work.Work;

/** Times the steps of the import dialog, from the file to the first picture, on an office floor of 50,000 segments. */
public final class PlanPreview {
    private static final int ROOMS_A_SIDE = 29;
    private static final Box PAGE = new Box(0, 0, 560, 470);

    private PlanPreview() {}

    /** Each room has walls of two lines with a doorway in two of them, a door with its swing, and a desk. */
    private static Dxf offices() {
        Dxf plan = new Dxf().on("A-WALL").box(-0.3, -0.3, 5 * ROOMS_A_SIDE, 4 * ROOMS_A_SIDE);
        for (int i = 0; i < ROOMS_A_SIDE * ROOMS_A_SIDE; i++) {
            double x = 5 * (i % ROOMS_A_SIDE);
            double y = 4 * (i / ROOMS_A_SIDE);
            plan.on("A-WALL")
                    .box(x + 1.9, y, x + 5, y + 0.2)
                    .box(x, y, x + 1, y + 0.2)
                    .box(x, y + 0.2, x + 0.2, y + 2)
                    .box(x, y + 3, x + 0.2, y + 4);
            plan.on("A-DOOR").door(x + 1, y + 0.2, 0.9);
            plan.on("A-FURN")
                    .box(x + 2.5, y + 2.5, x + 4.3, y + 3.3)
                    .box(x + 3, y + 1.8, x + 3.5, y + 2.3)
                    .box(x + 4.2, y + 0.4, x + 4.8, y + 1.4);
        }
        return plan;
    }

    /** It runs in a fresh Java, as the dialog does: {@code mvn -Pbench -Dprogram=penumbra.bench.PlanPreview}. */
    public static void main(String[] args) throws IOException {
        Path file =
                Files.writeString(Path.of("target", "offices.dxf"), offices().text());
        long start = System.nanoTime();
        long busy = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        ImportedShapes shapes = Importer.shapes(file, 1, Work.UNWATCHED);
        Target suggested = Interpreter.interpret(shapes, ImportOptions.DEFAULT, Site.NONE, Work.UNWATCHED)
                .suggested();
        ImportOptions options =
                new ImportOptions(suggested, ImportOptions.Closed.SOLID, ImportOptions.Coordinates.AUTO, 1);
        Imported plan = Interpreter.interpret(shapes, options, Site.NONE, Work.UNWATCHED);
        GroupListing.of(plan);
        Scene scene = plan.scene();
        Look look = Look.print(12, EnumSet.of(Look.Extra.AXES));
        ViewedScene viewed = new ViewedScene(scene, Imported.VIEW.withPrimal(scene.bounds(2)));
        Figure figure = new Figure(
                PAGE.width(),
                PAGE.height(),
                PrimalView.draw(new AnalysisCache().quick(viewed).withoutCulprits(), PAGE, look)
                        .items());
        Raster.paint(figure, 1, look.theme().paper());
        System.out.printf(
                Locale.ROOT,
                "preview of a plan of %,d segments: %.1f s, %.1f s of it computing. %s%n",
                shapes.shapes().stream()
                        .mapToInt(shape -> shape.shape().getNumPoints() - 1)
                        .sum(),
                (System.nanoTime() - start) / 1e9,
                (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - busy) / 1e9,
                plan.report().get(0));
    }
}
