package penumbra.internal.editor.tools;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Locator;
import penumbra.internal.analysis.Pointing;
import penumbra.internal.dual.Chart;
import penumbra.internal.edit.Nearby;
import penumbra.internal.edit.NearbyMarks;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.painters.DualPen;

/** Finds what a place in a pane can be tied to. */
final class AnchorPicker {
    /** In points on the screen. */
    private static final double NEAR = 8;

    /** In a scene with more obstacles, only those in colour have an hourglass to point at. */
    private static final int FEW = 6;

    private final Analysis analysis;
    private final Scene scene;
    private final Locator locator;
    private final Viewport viewport;
    private final ViewKind pane;

    AnchorPicker(Analysis analysis, Viewport viewport, ViewKind pane) {
        this.analysis = analysis;
        scene = analysis.scene();
        locator = new Locator(analysis);
        this.viewport = viewport;
        this.pane = pane;
    }

    /** How far across the picture a place lies, from 0 to 1. */
    double across(Vec page) {
        double share = (page.x() - viewport.area().minX()) / viewport.area().width();
        return Math.max(0, Math.min(1, Math.rint(100 * share) / 100));
    }

    boolean isPrimal() {
        return pane == ViewKind.PRIMAL;
    }

    boolean isDual() {
        return pane == ViewKind.DUAL || pane == ViewKind.LAYERS;
    }

    /** The place itself. In the dual that is a line, which keeps its meaning in another chart. */
    Anchor free(Vec page) {
        Vec world = viewport.toWorld(page);
        return isPrimal()
                ? Anchor.point(world)
                : isDual() ? Anchor.line(analysis.chart().line(world)) : Anchor.spot(world);
    }

    /** Whether the anchor is a {@link #free} place of this pane. */
    boolean isFree(Anchor anchor) {
        return anchor.kind() == Anchor.Kind.SPOT
                || anchor.kind() == (isPrimal() ? Anchor.Kind.POINT : Anchor.Kind.LINE);
    }

    /** Shifted on the page, unless it is tied to something. */
    Anchor shifted(Anchor anchor, Vec by) {
        UnaryOperator<Vec> shift =
                world -> viewport.toWorld(viewport.toPage(world).plus(by));
        return switch (anchor.kind()) {
            case SPOT -> Anchor.spot(shift.apply(anchor.at()));
            case POINT -> isPrimal() ? Anchor.point(shift.apply(anchor.at())) : anchor;
            case LINE ->
                isPrimal()
                        ? Anchor.line(new Line(shift.apply(anchor.at()), anchor.angle()))
                        : Anchor.line(analysis.chart()
                                .line(shift.apply(analysis.chart().point(new Line(anchor.at(), anchor.angle())))));
            case THROUGH, CELL ->
                anchor.withParts(
                        anchor.of().stream().map(part -> shifted(part, by)).toList());
            default -> anchor;
        };
    }

    /** Something that shows as a dot here, or else the free place. */
    Anchor dot(Vec page) {
        Stream<Anchor> dots = isPrimal()
                ? Stream.concat(
                        Stream.of(Anchor.P, Anchor.Q)
                                .filter(point -> point.body(scene).isEmpty()),
                        Stream.of(marks(MarkShape.Form.POINT), vertex(page).stream(), pickedVertices())
                                .flatMap(some -> some))
                : isDual() ? lines() : Stream.empty();
        return nearest(
                        dots,
                        anchor -> placeOf(anchor).map(at -> viewport.toPage(at).distance(page)))
                .orElseGet(() -> free(page));
    }

    /** Where a {@link #dot} is, in the pane's coordinates. */
    Optional<Vec> placeOf(Anchor dot) {
        if (dot.kind() == Anchor.Kind.SPOT) {
            return Optional.of(dot.at());
        }
        return isPrimal() ? locator.middle(dot) : locator.line(dot).map(chart()::point);
    }

    Chart chart() {
        return analysis.chart();
    }

    /** A dot, else a line or an edge, else an area, and else the free place. */
    Anchor anything(Vec page) {
        Anchor dot = dot(page);
        if (!dot.equals(free(page)) || !isPrimal() && !isDual()) {
            return dot;
        }
        Vec world = viewport.toWorld(page);
        if (isDual()) {
            return nearest(
                            pickedVertices(),
                            vertex -> locator.middle(vertex)
                                    .map(at -> 2 * new DualPen(chart(), viewport).distanceToCurve(at, page)))
                    .or(() -> hourglass(analysis.chart().line(world)))
                    .orElse(dot);
        }
        Nearby near = nearby(page);
        return nearest(
                        lines(),
                        line -> locator.line(line).map(found -> Math.abs(found.side(world)) / viewport.perPoint()))
                .or(() -> Optional.ofNullable(near.edge())
                        .flatMap(edge -> object(edge.start().part())
                                .map(owner -> owner.edge(edge.start().number(scene) - 1))))
                .or(() -> nearest(
                        pickedVertices().map(vertex -> vertex.owner().edge(vertex.index())),
                        edge -> Optional.of(locator.sides(edge.owner())
                                        .get(edge.index())
                                        .nearest(world)
                                        .distance(world)
                                / viewport.perPoint())))
                .or(() -> Pointing.solidAt(scene, world)
                        .filter(blocker -> !blocker.equals(RoomPart.ROOM))
                        .map(Anchor::on))
                .orElse(dot);
    }

    /** What can have a style: an obstacle, a hole, p, q or the room. */
    Optional<Anchor> object(Vec page) {
        Nearby near = nearby(page);
        Nearby.Edge edge = near.edge();
        Vec world = viewport.toWorld(page);
        return Optional.ofNullable(edge == null ? near.circle() : edge.start().part())
                .flatMap(AnchorPicker::object)
                .or(() -> Pointing.solidAt(scene, world).map(Anchor::on))
                .or(() -> Stream.of(Anchor.P, Anchor.Q)
                        .filter(point -> point.position(scene)
                                .filter(own -> own.bounds(2)
                                        .grown(NEAR * viewport.perPoint())
                                        .contains(world))
                                .isPresent())
                        .findFirst());
    }

    /** Empty for a part of a mixture. */
    static Optional<Anchor> object(Part part) {
        return Optional.of(part)
                .filter(whole ->
                        whole.asPosition().flatMap(PositionPart::asComponent).isEmpty())
                .map(Anchor::on);
    }

    /** What to light up in both panes while the pointer is on an anchor. */
    Focus focus(Anchor anchor) {
        return isFree(anchor)
                ? Focus.NONE
                : locator.find(anchor)
                        .map(found -> found.<Focus>match(
                                Focus.OnPoint::new,
                                Focus.OnEdge::new,
                                body -> anchor.blocker()
                                        .<Focus>map(Focus.OnBlocker::new)
                                        .orElse(Focus.NONE),
                                Focus.OnLine::new,
                                cell -> Focus.NONE))
                        .orElse(Focus.NONE);
    }

    /** The line that a place in the dual stands for, to light up. */
    Focus lineAt(Vec page) {
        return viewport.area().contains(page)
                ? new Focus.OnLine(analysis.chart().line(viewport.toWorld(page)))
                : Focus.NONE;
    }

    /** A point of the set of p or of q, whichever is nearer. */
    Anchor beside(Vec page) {
        if (!scene.hasPair()) {
            throw new BadInputException("point sets need p and q");
        }
        Vec world = viewport.toWorld(page);
        return beside(
                world.distance(scene.p().center()) <= world.distance(scene.q().center()) ? Anchor.P : Anchor.Q, page);
    }

    Anchor beside(Anchor point, Vec page) {
        return point.beside(viewport.toWorld(page).minus(locator.middle(point).orElse(Vec.ZERO)));
    }

    private Nearby nearby(Vec page) {
        return new Nearby(scene, viewport.toWorld(page), NEAR * viewport.perPoint(), vertex -> true);
    }

    private Optional<Anchor> vertex(Vec page) {
        return Optional.ofNullable(nearby(page).vertex())
                .flatMap(vertex -> object(vertex.part()).map(owner -> owner.vertex(vertex.number(scene) - 1)));
    }

    /** Those of P₁ and P₂, if they are on show and few enough to tell apart. */
    private Stream<Anchor> pickedVertices() {
        return Stream.of(Anchor.P, Anchor.Q)
                .filter(point -> (isPrimal() ? Show.PICKED : Show.PARTITION).isDrawn(scene, analysis.view())
                        && pane != ViewKind.LAYERS)
                .flatMap(point -> IntStream.range(0, locator.sides(point).size())
                        .limit(100)
                        .mapToObj(point::vertex));
    }

    private Stream<Anchor> lines() {
        return Stream.concat(Stream.of(Anchor.PROBE), marks(MarkShape.Form.LINE));
    }

    private Stream<Anchor> marks(MarkShape.Form form) {
        return NearbyMarks.shownIn(pane, scene.withArtwork(analysis.artwork()), part -> true).stream()
                .filter(found -> found.shape().form() == form)
                .map(found -> Anchor.on(found.mark()));
    }

    private Optional<Anchor> hourglass(Line line) {
        List<Blocker> shown = scene.obstacles().size() + scene.holes().size() <= FEW
                ? Blocker.all(scene)
                : analysis.culprits().all();
        return shown.stream()
                .filter(blocker -> blocker.existsIn(scene)
                        && blocker.blockingBody(scene)
                                .filter(body -> meets(line, body))
                                .isPresent())
                .findFirst()
                .map(Anchor::on);
    }

    private static boolean meets(Line line, Body body) {
        var sides = Stream.of(body.outline().getCoordinates())
                .mapToDouble(corner -> line.side(Vec.of(corner)))
                .summaryStatistics();
        return sides.getMin() <= 0 && sides.getMax() >= 0;
    }

    private static Optional<Anchor> nearest(Stream<Anchor> anchors, Function<Anchor, Optional<Double>> distance) {
        return anchors.map(anchor -> Map.entry(anchor, distance.apply(anchor).orElse(Double.POSITIVE_INFINITY)))
                .filter(entry -> entry.getValue() <= NEAR)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }
}
