package penumbra.internal.editor.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import penumbra.internal.analysis.Visibility;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.Lock;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.edit.NearbyMarks;
import penumbra.internal.edit.Vertex;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.SightPart;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.primal.PrimalHighlights;

/** The handles that the select tool offers, for one state of the document. */
public final class Handles {
    /** A Gaussian's handles sit on this ring. */
    static final double RING = 2;

    private static final double GRAB = 7;
    private static final double MARGIN = 11;
    private static final double ROTATE_ARM = 20;
    private static final int MOST_VERTICES = 2000;

    private final Scene scene;
    private final Selection selection;
    private final Viewport viewport;
    private final List<Handle> all = new ArrayList<>();
    private @Nullable Box frame;

    /** What a handle is for, with its hint. */
    public enum Role {
        SIZE("Drag to set σ. On an ellipse this also turns it; Shift keeps its shape."),
        WIDTH("Drag to make an ellipse, or to set its other axis."),
        RADIUS("Drag to set the radius."),
        VERTEX("Drag to move the vertex. Delete removes it."),
        INSERT("Drag to insert a vertex."),
        SCALE("Drag to scale; with Shift, out of proportion."),
        ROTATE("Drag to rotate."),
        END("Drag to move this end."),
        RAY("Drag to turn the ray. J steps to the next event, and Shift+J back."),
        TURN("Drag to turn the line about its other handle."),
        FIX("Drag to move this fix. Click to go to its moment."),
        RANGE("Drag to set the range."),
        HEADING("Drag to turn the field of view."),
        OPENING("Drag to widen or narrow the field of view.");

        final String hint;

        Role(String hint) {
            this.hint = hint;
        }

        /** What lights up while the pointer is on the handle. */
        Focus focus() {
            return switch (this) {
                case RANGE -> new Focus.OnBlocker(SightPart.RANGE);
                case HEADING, OPENING -> new Focus.OnBlocker(SightPart.VIEW);
                default -> Focus.NONE;
            };
        }
    }

    /** A handle at a page position. It selects something when pressed, unless {@code selects} is null. */
    public record Handle(Role role, Vec at, @Nullable Selection selects, Function<Drags, Drag> drag) {}

    public Handles(Document.State state, Viewport viewport) {
        this.scene = state.scene();
        this.selection = state.selection();
        this.viewport = viewport;
        Predicate<Part> reshapes =
                part -> state.offers(part) && !state.mode().locks().contains(Lock.SHAPES);
        for (PositionPart part : PositionPart.singles(scene)) {
            Optional<Track> track = scene.tracks().of(part.point());
            if (reshapes.test(part)
                    && track.filter(own -> !own.hasFixAt(scene.tracks().time())).isEmpty()) {
                part.gaussian(scene).ifPresent(g -> addAxes(part, g));
            }
            if (track.isPresent() && reshapes.test(part) && part.equals(selection.only())) {
                all.addAll(TrackDrags.handles(scene, part.point(), track.get(), viewport));
            }
        }
        List<Part> movable = selection.parts().stream().filter(reshapes).toList();
        Part only = movable.isEmpty() ? null : selection.only();
        Geometry shape = only == null ? null : only.shape(scene);
        Disk disk = only == null ? null : only.disk(scene);
        if (only != null
                && shape != null
                && Shapes.vertexCount(shape) <= MOST_VERTICES
                && only.bounds(scene).size() > 24 * viewport.perPoint()) {
            addVertices(only, shape);
        }
        if (only != null && disk != null) {
            addRadii(only, disk);
        }
        if (shape != null || movable.size() > 1) {
            addFrame(Edits.bounds(scene, movable));
        }
        if (scene.sight().isLimited()) {
            all.addAll(SightHandles.of(state, viewport));
        }
        for (NearbyMarks.Found found : NearbyMarks.shownIn(ViewKind.PRIMAL, scene, state::shows)) {
            if (state.offers(found.mark())) {
                addEnds(found.mark(), found.shape());
            }
        }
        if (Show.SWEEP.isDrawn(scene, state.view())) {
            addRay(
                    Visibility.viewers(scene, state.view()).get(0).eye().at(),
                    state.view().ray());
        }
        Line probe = state.movableProbe();
        if (probe != null) {
            addTurners(probe, null, (d, pivot) -> d.probe(probe, pivot));
        }
    }

    public List<Handle> all() {
        return all;
    }

    private void add(Role role, Vec world, @Nullable Selection selects, Function<Drags, Drag> drag) {
        all.add(new Handle(role, viewport.toPage(world), selects, drag));
    }

    /** A handle never covers the centre: on a tiny Gaussian there are none, and a needle's second one stands off. */
    private void addAxes(PositionPart part, Gaussian g) {
        double nearest = 2 * GRAB * viewport.perPoint();
        if (RING * g.major() > nearest) {
            Vec axis = Vec.polar(g.angle());
            add(
                    Role.SIZE,
                    g.center().plus(axis.times(RING * g.major())),
                    Selection.of(part),
                    d -> d.axis(part, g, true));
            add(
                    Role.WIDTH,
                    g.center().minus(axis.left().times(Math.max(nearest, RING * g.minor()))),
                    Selection.of(part),
                    d -> d.axis(part, g, false));
        }
    }

    /** On a tiny disk one handle stands off, so that the disk itself can still be grabbed. */
    private void addRadii(Part part, Disk disk) {
        double nearest = 2 * GRAB * viewport.perPoint();
        for (int i = 0; i < (disk.radius() > nearest ? 4 : 1); i++) {
            Vec arm = Vec.polar(i * Math.PI / 2).times(Math.max(nearest, disk.radius()));
            add(Role.RADIUS, disk.center().plus(arm), null, d -> d.radius(part, disk));
        }
    }

    private void addVertices(Part part, Geometry shape) {
        List<LineString> lines = Vertex.lines(shape);
        for (int l = 0; l < lines.size(); l++) {
            LineString line = lines.get(l);
            for (int i = 0; i < Vertex.count(line); i++) {
                Vertex vertex = new Vertex(part, l, i);
                Vertex fresh = new Vertex(part, l, i + 1);
                Vec at = Vec.of(line.getCoordinateN(i));
                Vec next = Vec.of(line.getCoordinateN(Math.min(i + 1, line.getNumPoints() - 1)));
                add(Role.VERTEX, at, Selection.of(vertex), d -> d.vertex(vertex, false));
                if (at.distance(next) > 36 * viewport.perPoint()) {
                    add(Role.INSERT, at.towards(next, 0.5), null, d -> d.vertex(fresh, true));
                }
            }
        }
    }

    private void addFrame(Box bounds) {
        if (bounds.size() == 0) {
            return;
        }
        Box outer = bounds.grown(MARGIN * viewport.perPoint());
        frame = outer;
        for (int i = 0; i < 4; i++) {
            Vec corner = bounds.corners().get(i);
            Vec opposite = bounds.corners().get((i + 2) % 4);
            add(Role.SCALE, outer.corners().get(i), null, d -> d.scale(corner, opposite));
        }
        add(
                Role.ROTATE,
                new Vec(outer.center().x(), outer.maxY() + ROTATE_ARM * viewport.perPoint()),
                null,
                d -> d.rotate(bounds.center()));
    }

    /** The free ends of a segment can be taken at once. Those of a line, and the handles that turn one, need it selected. */
    private void addEnds(MarkPart mark, MarkShape shape) {
        List<Anchor> ends = MarkEdits.ends(mark.in(scene));
        boolean selected = mark.equals(selection.only());
        if (ends.isEmpty() && selected) {
            addTurners(shape.line().orElseThrow(), Selection.of(mark), (d, pivot) -> d.turn(mark, pivot));
        }
        for (int i = 0;
                i < ends.size()
                        && (shape.form() == MarkShape.Form.SEGMENT || shape.form() == MarkShape.Form.LINE && selected);
                i++) {
            int end = i;
            if (ends.get(end).isFree() || ends.get(end).kind() == Anchor.Kind.BESIDE) {
                add(Role.END, end == 0 ? shape.from() : shape.to(), Selection.of(mark), d -> d.end(mark, end));
            }
        }
    }

    private void addRay(Vec eye, double angle) {
        Box inner = viewport.world().grown(-2 * GRAB * viewport.perPoint());
        double arm = 0.3 * Math.min(inner.width(), inner.height());
        while (arm > 5 * GRAB * viewport.perPoint()
                && !inner.contains(eye.plus(Vec.polar(angle).times(arm)))) {
            arm *= 0.9;
        }
        add(Role.RAY, eye.plus(Vec.polar(angle).times(arm)), null, d -> d.ray(eye));
    }

    private void addTurners(Line line, @Nullable Selection selects, BiFunction<Drags, Vec, Drag> about) {
        double middle = line.direction().dot(viewport.world().center().minus(line.point()));
        double arm = 0.36 * Math.min(viewport.world().width(), viewport.world().height());
        add(Role.TURN, line.at(middle + arm), selects, d -> about.apply(d, line.at(middle - arm)));
        add(Role.TURN, line.at(middle - arm), selects, d -> about.apply(d, line.at(middle + arm)));
    }

    @Nullable
    Handle at(Vec page) {
        return all.stream()
                .filter(handle -> handle.at.distance(page) <= GRAB)
                .min(Comparator.comparingDouble(handle -> handle.at.distance(page)))
                .orElse(null);
    }

    /** @param quiet whether only the outlines and the Gaussians' handles are drawn, as during a drag */
    void draw(Pen pen, boolean quiet) {
        Paint accent = Guides.accent(pen);
        Paint paper = pen.theme().paper();
        List<Polyline> outlines = new ArrayList<>();
        for (Part part : selection.parts()) {
            Geometry shape = part.shape(scene);
            Disk disk = part.disk(scene);
            part.asMark()
                    .ifPresent(mark -> mark.place(scene)
                            .ifPresent(place -> PrimalHighlights.mark(pen, place, Guides.glow(mark.in(scene), pen))));
            if (shape != null) {
                outlines.addAll(pen.outlines(shape));
            } else if (disk != null) {
                Guides.circle(pen, disk, pen.look().line(accent, 1.5));
            } else {
                part.asPosition().stream()
                        .flatMap(position -> position.distribution(scene).components().stream())
                        .forEach(each -> Guides.disc(
                                pen, viewport.toPage(each.component().center()), 8.5, accent.faded(0), accent));
            }
        }
        pen.paths(outlines, pen.look().line(accent, 1.5));
        if (frame != null && !quiet) {
            Vec top = new Vec(frame.center().x(), frame.maxY());
            pen.polygon(
                    frame.corners(), pen.look().line(accent.faded(0.45), 0.8).dashed(3));
            pen.polyline(
                    List.of(top, top.plus(new Vec(0, ROTATE_ARM * viewport.perPoint()))),
                    pen.look().line(accent.faded(0.45), 0.8));
        }
        for (Handle handle : all) {
            Paint own = handle.selects != null
                            && handle.selects
                                    .position()
                                    .filter(part -> part.point() == PointPart.P)
                                    .isPresent()
                    ? pen.theme().p()
                    : pen.theme().q();
            switch (handle.role) {
                case SIZE -> Guides.square(pen, handle.at, 3.4, paper, own);
                case WIDTH -> Guides.disc(pen, handle.at, 3.6, paper, own);
                case VERTEX ->
                    Guides.square(pen, handle.at, 3, selection.equals(handle.selects) ? accent : paper, accent);
                case END -> {
                    if (selection.equals(handle.selects)) {
                        Guides.square(pen, handle.at, 3, paper, accent);
                    }
                }
                case FIX -> {
                    // The point's own dot stays whole.
                    if (selection.parts().stream()
                            .allMatch(
                                    part -> viewport.toPage(part.center(scene)).distance(handle.at) > GRAB)) {
                        Guides.square(pen, handle.at, 2.4, paper, accent);
                    }
                }
                case RADIUS -> Guides.square(pen, handle.at, 3, paper, accent);
                case RANGE, OPENING ->
                    Guides.square(pen, handle.at, 3.2, paper, pen.theme().grey(0.75));
                case HEADING ->
                    Guides.disc(pen, handle.at, 3.8, paper, pen.theme().grey(0.75));
                case TURN, RAY ->
                    Guides.disc(pen, handle.at, 4.2, paper, pen.theme().ink());
                default -> {
                    if (!quiet) {
                        Guides.disc(
                                pen,
                                handle.at,
                                handle.role == Role.INSERT ? 2.2 : 3.6,
                                handle.role == Role.ROTATE ? accent : paper,
                                accent);
                    }
                }
            }
        }
    }
}
