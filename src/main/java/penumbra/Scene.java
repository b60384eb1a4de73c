package penumbra;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.Format;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Length;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.io.Wkt;
import penumbra.internal.probability.Blame;
import penumbra.internal.probability.Direct;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.work.Work;

/** Two imprecise points, p and q, among obstacles. The {@code with} methods return a changed copy. */
public final class Scene {
    private final ViewedScene viewed;

    private Scene(ViewedScene viewed) {
        this.viewed = viewed;
    }

    /** With no obstacles yet. */
    public static Scene of(Position p, Position q) {
        return new Scene(new ViewedScene(new penumbra.internal.scene.Scene(p.distribution, q.distribution, List.of())));
    }

    /** Reads a scene file. Warnings, such as about an unknown key, go to the system logger named {@code penumbra}. */
    public static Scene load(Path file) {
        return load(file, warning -> System.getLogger("penumbra").log(System.Logger.Level.WARNING, warning));
    }

    /** Reads a scene file, and hands over each warning. */
    public static Scene load(Path file, Consumer<String> warnings) {
        return new Scene(SceneReader.read(file, warnings));
    }

    private Scene with(penumbra.internal.scene.Scene changed) {
        return new Scene(new ViewedScene(changed, viewed.view()));
    }

    private Scene with(Sight sight) {
        return with(viewed.scene().withSight(sight));
    }

    public Scene withP(Position p) {
        return with(viewed.scene().withP(p.distribution));
    }

    public Scene withQ(Position q) {
        return with(viewed.scene().withQ(q.distribution));
    }

    /** Adds a solid (a polygon or multipolygon) or a wall (one or several line strings), given as well-known text. */
    public Scene withObstacle(String wkt) {
        return with(viewed.scene().plus(new Obstacle(Wkt.read(wkt))));
    }

    /** Adds a solid disk with a positive radius. */
    public Scene withDisk(double x, double y, double radius) {
        return with(viewed.scene().plus(new Obstacle(new Disk(new Vec(x, y), radius))));
    }

    /** Makes everything outside a polygon solid. */
    public Scene withRoom(String wkt) {
        return with(viewed.scene().withRoom(Wkt.read(wkt)));
    }

    /** Points that are further apart than this do not see each other. {@link Double#POSITIVE_INFINITY} is no limit. */
    public Scene withRange(double range) {
        return with(viewed.scene().sight().withRange(range));
    }

    /** p sees only within half an angle of a heading. Both are in degrees, counter-clockwise from the +x axis. */
    public Scene withViewOfP(double heading, double angle) {
        return with(viewed.scene().sight().withView(PointPart.P, new FieldOfView(heading, angle)));
    }

    /** The same for q, which must have p in its view. */
    public Scene withViewOfQ(double heading, double angle) {
        return with(viewed.scene().sight().withView(PointPart.Q, new FieldOfView(heading, angle)));
    }

    /** Whether the probability and the shares are conditional on both points being in free space. */
    public Scene withFreeSpaceAssumed(boolean assumed) {
        return with(viewed.scene().sight().assumingFree(assumed));
    }

    /** The probability that p sees q, to within a tolerance such as 1e-6. */
    public Probability probability(double tolerance) {
        double half = Math.max(Double.MIN_VALUE, Direct.requireTolerance(tolerance) / 2);
        return new Probability(new Direct().probability(viewed.scene(), half, Work.UNWATCHED), tolerance);
    }

    /** The probability that p sees q, and the share of the pairs that each obstacle blocks, each to within a tolerance. */
    public Explanation explain(double tolerance) {
        double half = Math.max(Double.MIN_VALUE, Direct.requireTolerance(tolerance) / 2);
        Blame blame = Blame.of(viewed.scene().requirePair(), half, Work.UNWATCHED);
        List<Explanation.Blocker> blockers = blame.ranked(viewed.scene()).stream()
                .map(share -> new Explanation.Blocker(
                        share.obstacle() < 0 ? OptionalInt.empty() : OptionalInt.of(share.obstacle()),
                        share.name(),
                        share.share()))
                .toList();
        return new Explanation(new Probability(blame.inSight(), tolerance), blockers);
    }

    /** Writes a scene file. If that fails, an existing file stays whole. */
    public void save(Path file) {
        SceneWriter.write(file, viewed);
    }

    /**
     * Writes a figure in the format that the file's extension names: svg, pdf, png (at 300 dpi), tex or ipe.
     *
     * @param widthCm from 2 to 200
     */
    public void export(FigureView view, Path file, double widthCm) {
        Format.of(file);
        double width = Length.requireWidth(widthCm * Length.CM);
        FigurePlan plan = FigurePlan.of(ViewKind.valueOf(view.name()), width);
        Exporter.write(Figures.of(plan, viewed, new AnalysisCache(), Work.UNWATCHED), Output.DEFAULT, file);
    }
}
