package penumbra.internal.editor.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.Chart;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.edit.NearbyMarks;
import penumbra.internal.editor.state.Document;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.painters.DualPen;

/**
 * The marks as the dual shows them, to take hold of: a line by its dot, a point by its curve, and a segment by its apex
 * or by the curve of one end. A dragged curve shifts, and the handles of a selected point turn it.
 */
record DualMarks(Document.State state, Chart chart, Viewport viewport) {
    /** In points on the screen. */
    private static final double NEAR_DOT = 8;

    private static final double NEAR_CURVE = 5;

    /** Where a selected point's handles stand on the part of its curve that is in view. */
    private static final double HANDLE = 0.2;

    /** Among more points than this, their curves cross too often to snap to. */
    private static final int MOST_SNAPPED = 24;

    /**
     * @param end which of the mark's points moves; empty if its line does
     * @param pivot the line that the point stays on, if it does
     */
    record Grip(
            NearbyMarks.Found found,
            OptionalInt end,
            @Nullable Line pivot,
            double distance) {
        Vec point() {
            return end.orElse(0) == 0 ? found.shape().from() : found.shape().to();
        }

        /** Whether it holds a point by its curve, and neither a dot nor a handle. */
        boolean isCurve() {
            return end.isPresent() && pivot == null;
        }

        Focus focus() {
            return new Focus.OnMark(
                    end.isPresent() ? new MarkShape(MarkShape.Form.POINT, point(), point()) : found.shape());
        }
    }

    private List<NearbyMarks.Found> shown(Predicate<Part> considered) {
        return NearbyMarks.shownIn(ViewKind.DUAL, state.scene(), considered.and(state::shows));
    }

    Optional<Grip> at(Vec page) {
        List<Grip> dots = new ArrayList<>();
        List<Grip> curves = new ArrayList<>();
        for (NearbyMarks.Found found :
                viewport.area().contains(page) ? shown(part -> true) : List.<NearbyMarks.Found>of()) {
            MarkShape shape = found.shape();
            shape.line().ifPresent(line -> dots.add(new Grip(found, OptionalInt.empty(), null, distance(line, page))));
            List<Vec> handles = handles(found);
            for (int i = 0; i < handles.size(); i++) {
                dots.add(new Grip(
                        found,
                        OptionalInt.of(0),
                        chart.line(handles.get(1 - i)),
                        viewport.toPage(handles.get(i)).distance(page)));
            }
            if (shape.form() != MarkShape.Form.LINE) {
                double own = shape.form() == MarkShape.Form.POINT ? 0 : 1e-6;
                curves.add(new Grip(found, OptionalInt.of(0), null, distance(shape.from(), page) + own));
                curves.add(new Grip(found, OptionalInt.of(1), null, distance(shape.to(), page) + 2e-6));
            }
        }
        return nearest(dots, NEAR_DOT).or(() -> nearest(curves, NEAR_CURVE));
    }

    private static Optional<Grip> nearest(List<Grip> grips, double reach) {
        return grips.stream().filter(grip -> grip.distance <= reach).min(Comparator.comparingDouble(Grip::distance));
    }

    private double distance(Line line, Vec page) {
        return viewport.toPage(chart.point(line)).distance(page);
    }

    private double distance(Vec point, Vec page) {
        return new DualPen(chart, viewport).distanceToCurve(point, page);
    }

    /** In the chart; two for the one selected point if it is free, and else none. */
    private List<Vec> handles(NearbyMarks.Found found) {
        MarkPart mark = found.mark();
        if (found.shape().form() != MarkShape.Form.POINT
                || !mark.equals(state.selection().only())
                || !state.offers(mark)
                || !MarkEdits.isMovable(state.scene(), mark)) {
            return List.of();
        }
        Box world = viewport.world();
        List<Vec> inView = IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> world.minX() + world.width() * i / 100)
                .mapToObj(x -> new Vec(x, chart.ordinate(found.shape().from(), x)))
                .filter(world::contains)
                .toList();
        return inView.size() < 5
                ? List.of()
                : List.of(inView.get((int) (HANDLE * inView.size())), inView.get((int) ((1 - HANDLE) * inView.size())));
    }

    /** The scene with a grip at a place on the page. A curve snaps to the dots and crossings that it passes. */
    Scene dragged(Grip grip, Vec page, boolean snaps) {
        MarkPart mark = grip.found.mark();
        Set<Part> moving = new HashSet<>(Set.of(mark));
        MarkEdits.ends(mark.in(state.scene())).forEach(end -> end.mark().ifPresent(moving::add));
        List<NearbyMarks.Found> others = snaps ? shown(part -> !moving.contains(part)) : List.of();
        Line under = chart.line(viewport.toWorld(page));
        if (grip.end.isEmpty()) {
            return MarkEdits.onLine(state.scene(), mark, snapped(under, page, others));
        }
        Line track = grip.pivot != null
                ? grip.pivot
                : new Line(
                        grip.point(),
                        (chart.polar() ? under.direction() : chart.axis())
                                .left()
                                .angle());
        Vec loose = track.crossing(under).orElse(grip.point());
        Vec to = vertices(others).stream()
                .filter(line -> viewport.world().contains(chart.point(line)))
                .flatMap(line -> track.crossing(line).stream())
                .filter(place -> distance(place, page) <= NEAR_CURVE)
                .min(Comparator.comparingDouble(loose::distance))
                .orElse(loose);
        return MarkEdits.withEnd(state.scene(), mark, grip.end.getAsInt(), to);
    }

    /** The line whose dot, or the two points whose crossing, is at a place on the page. */
    Optional<Line> vertexAt(Vec page) {
        return vertexAt(page, shown(part -> true));
    }

    private Optional<Line> vertexAt(Vec page, List<NearbyMarks.Found> marks) {
        return vertices(marks).stream()
                .filter(vertex -> distance(vertex, page) <= NEAR_DOT)
                .min(Comparator.comparingDouble(vertex -> distance(vertex, page)));
    }

    /** A dot snaps to a crossing of two curves, or else to one curve. */
    private Line snapped(Line line, Vec page, List<NearbyMarks.Found> others) {
        return vertexAt(page, others)
                .or(() -> points(others).stream()
                        .filter(point -> distance(point, page) <= NEAR_CURVE)
                        .min(Comparator.comparingDouble(point -> distance(point, page)))
                        .map(point -> new Line(point, line.angle())))
                .orElse(line);
    }

    /** The lines whose dots stand out: the marked ones, and those through two points. */
    private static List<Line> vertices(List<NearbyMarks.Found> marks) {
        List<Line> lines = new ArrayList<>();
        marks.forEach(found -> found.shape().line().ifPresent(lines::add));
        List<Vec> points = points(marks);
        for (int i = 0; i < points.size() && points.size() <= MOST_SNAPPED; i++) {
            for (Vec other : points.subList(0, i)) {
                lines.add(Line.through(other, points.get(i)));
            }
        }
        return lines;
    }

    private static List<Vec> points(List<NearbyMarks.Found> marks) {
        return marks.stream()
                .map(NearbyMarks.Found::shape)
                .filter(shape -> shape.form() == MarkShape.Form.POINT)
                .map(MarkShape::from)
                .distinct()
                .toList();
    }

    /** Shows which are selected, and their handles. */
    void draw(Pen pen) {
        Paint accent = Guides.accent(pen);
        for (NearbyMarks.Found found : shown(part -> true)) {
            MarkShape shape = found.shape();
            if (state.selection().parts().contains(found.mark())) {
                if (shape.form() != MarkShape.Form.LINE) {
                    pen.paths(
                            new DualPen(chart, viewport).arcs(List.of(Arc.whole(shape.from()), Arc.whole(shape.to()))),
                            pen.look().line(Guides.glow(found.mark().in(state.scene()), pen), 6));
                }
                shape.line()
                        .ifPresent(line ->
                                Guides.disc(pen, viewport.toPage(chart.point(line)), 8.5, accent.faded(0), accent));
                handles(found)
                        .forEach(at -> Guides.disc(
                                pen,
                                viewport.toPage(at),
                                4.2,
                                pen.theme().paper(),
                                pen.theme().ink()));
            }
        }
    }
}
