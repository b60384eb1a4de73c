package penumbra.internal.views.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Result;
import penumbra.internal.figure.Clipper;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.Wording;

/** Draws into a viewport: maps to the page, clips, and collects the items in named groups. */
public final class Pen {
    /** Vertices closer on the page than this to the one before are left out. */
    private static final double FINEST = 0.25;

    private final Viewport viewport;
    private final Look look;
    private final Clipper clipper;
    private final List<Item> groups = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();
    private final Legend legend;
    private final Labels labels;
    private final List<Runnable> mainLabels = new ArrayList<>();
    private final List<Runnable> minorLabels = new ArrayList<>();
    private final CornerNotes notes;
    private final Artwork artwork;
    private final ViewKind kind;
    private final Wordings wordings;
    private @Nullable InkGrid inkGrid;
    private LineFading fading = LineFading.NONE;
    private String group = "";

    public Pen(Viewport viewport, Look look) {
        this(viewport, look, null, ViewKind.PRIMAL);
    }

    private Pen(Viewport viewport, Look look, @Nullable Analysis analysis, ViewKind kind) {
        this.artwork = analysis == null ? Artwork.NONE : analysis.artwork();
        this.kind = kind;
        this.viewport = viewport;
        this.look = look;
        this.clipper = viewport.clipper();
        this.notes = new CornerNotes(viewport.area(), look);
        this.labels = new Labels(this);
        this.wordings = new Wordings(this, analysis);
        this.legend = new Legend(
                wordings::renamed,
                look.has(Look.Use.PRINT) ? Plate.subject(this, Plate.LEGEND).wording(artwork) : Wording.USUAL);
    }

    /** For one view of a scene, with the scene's labels and the colours of its p and q. */
    public static Pen of(Analysis analysis, ViewKind kind, Viewport viewport, Look look) {
        return new Pen(viewport, look.colored(analysis.artwork()), analysis, kind);
    }

    public ViewKind kind() {
        return kind;
    }

    public Artwork artwork() {
        return artwork;
    }

    public Wordings wordings() {
        return wordings;
    }

    public void addDragTarget(DragTarget target) {
        labels.dragTargets().add(target);
    }

    /** What was drawn when the first label looked for a place. */
    InkGrid inkGrid() {
        if (inkGrid == null) {
            inkGrid = new InkGrid(viewport.area(), look);
            groups.forEach(inkGrid::add);
            items.forEach(inkGrid::add);
        }
        return inkGrid;
    }

    public Viewport viewport() {
        return viewport;
    }

    public Look look() {
        return look;
    }

    public Theme theme() {
        return look.theme();
    }

    public Legend legend() {
        return legend;
    }

    public Labels labels() {
        return labels;
    }

    /** For a ground on which plain text could not be read.  */
    public void backLabels() {
        labels.backWith(theme().paper().faded(0.82));
    }

    /** Puts a label off until all lines are drawn. */
    public void soon(Runnable label) {
        mainLabels.add(label);
    }

    /** Puts a label off until the more important ones have their places. */
    public void later(Runnable label) {
        minorLabels.add(label);
    }

    /** The value of an analysis, if it has one. What it left out, or why it has none, is noted in the picture. A picture without a legend is
     * for a paper, so there the author is told what it left out.
     */
    public <T> Optional<T> use(Result<T> result) {
        if (!result.remark().isEmpty() && result.known().isPresent() && !look.has(Look.Extra.LEGEND)) {
            wordings().complaints().add("for the caption: " + Text.markup(result.remark()));
        } else if (!result.remark().isEmpty()) {
            note(Text.markup(result.remark()));
        }
        return result.known();
    }

    /** As {@link #use}, for a part whose absence would puzzle, with what to say while it is pending. */
    public <T> Optional<T> expect(Result<T> result, String meanwhile) {
        if (result.isPending()) {
            note(Text.plain(meanwhile));
        }
        return use(result);
    }

    /** Starts a group. */
    public void group(String name) {
        if (!items.isEmpty()) {
            groups.add(new Item.Group(group, items));
            items.clear();
        }
        group = name;
    }

    /** Everything drawn, with the labels on top. */
    public List<Item> finish() {
        for (List<Runnable> waiting : List.of(mainLabels, minorLabels)) {
            while (!waiting.isEmpty()) {
                waiting.remove(0).run();
            }
        }
        group("labels");
        items.addAll(labels.placed());
        group("notes");
        items.addAll(notes.items());
        group("");
        return groups;
    }

    /** Adds an item as it is, unclipped. */
    public void add(Item item) {
        items.add(item);
    }

    /** Paths in page coordinates. */
    public void paths(List<Polyline> paths, Style style) {
        items.addAll(clipper.shape(paths, style));
    }

    /** Sets the light that {@link #fadingLines} follow, by its opacity at each point of the chart. */
    public void fadeWith(ToDoubleFunction<Vec> opacity) {
        fading = new LineFading(page -> opacity.applyAsDouble(viewport.toWorld(page)));
    }

    public void stopFading() {
        fading = LineFading.NONE;
    }

    /** Open paths that fade with the light, if there is one, to this part of their opacity. */
    public void fadingLines(List<Polyline> lines, Style style, double floor) {
        fading.draw(this, lines, style, floor);
    }

    public void polygon(List<Vec> corners, Style style) {
        paths(List.of(viewport.path(corners, true)), style);
    }

    public void polyline(List<Vec> points, Style style) {
        paths(List.of(viewport.path(points, false)), style);
    }

    public void segments(List<Segment> segments, Style style) {
        paths(
                segments.stream()
                        .map(s -> viewport.path(List.of(s.from(), s.to()), false))
                        .toList(),
                style);
    }

    /** The part of a line that can be in view, with its point in the middle of that. */
    public Line near(Line line) {
        return new Line(line.at(line.direction().dot(viewport.world().center().minus(line.point()))), line.angle());
    }

    public void line(Line line, Style style) {
        Line near = near(line);
        polyline(
                List.of(
                        near.at(-viewport.world().size()),
                        near.at(viewport.world().size())),
                style);
    }

    /** A wall is stroked only. */
    public void geometry(Geometry shape, Style style) {
        paths(outlines(shape), shape instanceof Polygonal ? style : style.outline());
    }

    /** A disk stays a circle. */
    public void body(Body body, Style style) {
        items.addAll(body.match(
                solid -> clipper.shape(outlines(solid.outline()), style),
                wall -> clipper.shape(outlines(wall.outline()), style.outline()),
                disk -> clipper.ellipse(
                        Ellipse.circle(
                                viewport.x(disk.center().x()),
                                viewport.y(disk.center().y()),
                                disk.radius() / viewport.perPoint()),
                        style)));
    }

    public List<Polyline> outlines(Geometry shape) {
        boolean closed = shape instanceof Polygonal;
        List<Polyline> paths = new ArrayList<>();
        for (Coordinate[] line : Shapes.outlines(shape)) {
            double[] xy = new double[2 * line.length];
            int size = 0;
            for (int i = 0; i < line.length - (closed ? 1 : 0); i++) {
                xy[size] = viewport.x(line[i].x);
                xy[size + 1] = viewport.y(line[i].y);
                boolean apart =
                        size == 0 || Math.abs(xy[size] - xy[size - 2]) + Math.abs(xy[size + 1] - xy[size - 1]) > FINEST;
                size += apart || line.length < 8 || i == line.length - 1 ? 2 : 0;
            }
            paths.add(new Polyline(Arrays.copyOf(xy, size), closed));
        }
        return paths;
    }

    /** The page ellipse at so many deviations. */
    public Ellipse ellipse(Gaussian g, double deviations) {
        Vec center = viewport.toPage(g.center());
        Vec a = g.offset(deviations / viewport.perPoint(), 0);
        Vec b = g.offset(0, deviations / viewport.perPoint());
        return new Ellipse(center.x(), center.y(), a.x(), -a.y(), b.x(), -b.y());
    }

    public void oval(Ellipse ellipse, Style style) {
        items.addAll(clipper.ellipse(ellipse, style));
    }

    /** A round mark with a rim of paper, of this radius where the font is 12. */
    public void dot(Vec world, double radius, Paint paint) {
        Vec at = viewport.toPage(world);
        if (clipper.contains(at.x(), at.y())) {
            Style style = Style.filled(paint).withStroke(theme().paper(), look.size(Math.min(1.2, radius / 4)));
            oval(Ellipse.circle(at.x(), at.y(), look.size(radius)), style);
        }
    }

    /** Text beside a world point, where it keeps clear of other labels. */
    public void label(Text text, Vec world, double size, Paint paint) {
        if (look.has(Look.Extra.LABELS)) {
            soon(() -> labels.beside(text, viewport.toPage(world), look.size(5), look.size(size), paint));
        }
    }

    /** Text at a page position, unclipped, with y in the middle of its digits. */
    public void text(Text text, double x, double y, double anchor, double size, Paint paint) {
        items.add(new Item.Label(text, x, y + 0.35 * look.size(size), anchor, look.size(size), paint));
    }

    CornerNotes notes() {
        return notes;
    }

    /** A remark in the rows that the legend leaves free, or else in the bottom left corner. It always finds room. */
    public void note(Text text) {
        notes.add(text).forEach(labels::reserve);
    }

    /** A note that whoever exports the picture is told of as well. */
    public void complain(String sentence) {
        note(Text.plain(sentence));
        wordings().complaints().add(sentence);
    }
}
