package penumbra.internal.views.painters;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Culprits;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Styling;
import penumbra.internal.views.page.Theme;

/** Draws the room and the obstacles in view: those that matter in colour and by name, and the rest in grey. */
public final class ObstaclePainter {
    /** Past this many in view, the grey obstacles are drawn as one shape, without outlines. */
    private static final int SINGLY = 400;

    /** In such a crowd, an obstacle smaller than this on the page is drawn as a square of this size, lest it vanish. */
    private static final double SPECK = 1.5;

    /** A scene with more obstacles than this is crowded: only those that matter are named. */
    private static final int UNCROWDED = 8;

    private final Scene scene;
    private final Culprits culprits;
    private final Pen pen;
    private final Look look;
    private final Theme theme;

    public ObstaclePainter(Analysis analysis, Pen pen) {
        this.scene = analysis.scene();
        this.culprits = analysis.culprits();
        this.pen = pen;
        this.look = pen.look();
        this.theme = pen.theme();
    }

    private boolean isInView(int index) {
        Obstacle obstacle = scene.obstacles().get(index);
        return !obstacle.is(Obstacle.Flag.HIDDEN)
                && obstacle.bounds().intersects(pen.viewport().world());
    }

    /** @param opaque whether solids hide what is under them */
    public void draw(boolean opaque) {
        double opacity = opaque ? 1 : 0.88;
        Geometry room = scene.room();
        if (room != null) {
            drawRoom(room, opacity);
        }
        pen.group("obstacles");
        Map<Boolean, List<Integer>> byGrey = IntStream.range(
                        0, scene.obstacles().size())
                .filter(this::isInView)
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> culprits.color(new ObstaclePart(i)).isEmpty()));
        List<Integer> grey = byGrey.getOrDefault(true, List.of());
        List<Polyline> solids = new ArrayList<>();
        List<Polyline> walls = new ArrayList<>();
        List<Polyline> specks = new ArrayList<>();
        for (int i : grey) {
            Obstacle obstacle = scene.obstacles().get(i);
            boolean inCrowd = grey.size() > SINGLY && !isStyled(new ObstaclePart(i)) && obstacle.blocks();
            Box seen = pen.viewport().toPage(obstacle.bounds());
            if (inCrowd && seen.size() < look.size(SPECK)) {
                specks.add(Polyline.of(
                        Box.around(seen.center(), look.size(SPECK) / 2, look.size(SPECK) / 2)
                                .corners(),
                        true));
            } else if (inCrowd && obstacle.body().match(solid -> true, wall -> true, disk -> false)) {
                (obstacle.isSolid() ? solids : walls).addAll(pen.outlines(obstacle.outline()));
            } else {
                pen.body(obstacle.body(), style(i, opacity));
            }
        }
        pen.paths(solids, Style.filled(theme.grey(0.28)));
        pen.paths(walls, look.line(theme.of(""), 1));
        pen.paths(specks, Style.filled(theme.grey(0.55)));
        byGrey.getOrDefault(false, List.of())
                .forEach(i -> pen.body(scene.obstacles().get(i).body(), style(i, opacity)));
        if (grey.stream().anyMatch(i -> scene.obstacles().get(i).blocks())
                && !culprits.all().isEmpty()) {
            pen.legend()
                    .add(
                            Legend.Mark.AREA,
                            Style.filled(theme.grey(0.2)).withStroke(theme.of(""), look.size(0.8)),
                            "blocks few pairs");
        }
    }

    private Style style(int index, double opacity) {
        Obstacle obstacle = scene.obstacles().get(index);
        Blocker blocker = new ObstaclePart(index);
        Paint paint = theme.of(culprits, blocker);
        if (!obstacle.blocks()) {
            return look.line(paint, 1).dashed(look.size(3));
        }
        boolean quiet = culprits.color(blocker).isEmpty();
        return styled(
                blocker,
                Style.filled(theme.paper().mixed(paint, quiet ? 0.45 : 0.65).faded(opacity))
                        .withStroke(
                                quiet && !obstacle.isSolid() ? theme.grey(0.58) : paint,
                                look.size((obstacle.isSolid() ? 1.1 : 2.4) * (quiet ? 0.75 : 1)))
                        .hatched(obstacle.isSolid() && !quiet ? SharedStyles.hatch(blocker) : 0));
    }

    private boolean isStyled(Blocker blocker) {
        return !pen.artwork().styles().isEmpty() && pen.artwork().styles().containsKey(blocker);
    }

    private Style styled(Blocker blocker, Style usual) {
        if (!isStyled(blocker)) {
            return usual;
        }
        Appearance own = pen.artwork().styleOf(blocker);
        return Styling.applied(
                own, own.color().isEmpty() ? usual : usual.withStroke(theme.of(own.color()), usual.width()), look);
    }

    private void drawRoom(Geometry room, double opacity) {
        pen.group("room");
        boolean matters = culprits.has(RoomPart.ROOM);
        Paint wall = matters ? theme.of(culprits, RoomPart.ROOM) : theme.grey(0.6);
        Style solid = Style.filled(theme.grey(0.08).faded(opacity));
        pen.paths(outside(room), styled(RoomPart.ROOM, solid).withStroke(null, 0));
        List<Geometry> holes = scene.holes();
        pen.paths(holes.stream().flatMap(hole -> pen.outlines(hole).stream()).toList(), Style.filled(theme.grey(0.19)));
        pen.geometry(
                room,
                styled(RoomPart.ROOM, look.line(matters && isStyled(RoomPart.ROOM) ? wall : theme.grey(0.6), 1.3))
                        .outline());
        if (matters && !isStyled(RoomPart.ROOM)) {
            pen.geometry(shells(room), look.line(wall, 1.8));
        }
        Set<Blocker> colored = new LinkedHashSet<>(culprits.all());
        pen.artwork()
                .styles()
                .keySet()
                .forEach(object -> object.asBlocker()
                        .filter(blocker -> blocker.existsIn(scene))
                        .ifPresent(colored::add));
        for (Blocker blocker : colored) {
            Paint paint = theme.of(culprits, blocker);
            Style style = Style.filled(theme.paper().mixed(paint, 0.65))
                    .withStroke(paint, look.size(1.3))
                    .hatched(SharedStyles.hatch(blocker));
            blocker.<Optional<Geometry>>matchIndex(
                            i -> Optional.empty(), hole -> Optional.of(holes.get(hole)), Optional::empty)
                    .ifPresent(hole -> pen.geometry(hole, styled(blocker, style)));
        }
        pen.legend().add(Legend.Mark.AREA, solid.withStroke(wall, look.size(0.8)), "outside the room");
    }

    private List<Polyline> outside(Geometry room) {
        Box area = pen.viewport().area();
        List<Polyline> outside = new ArrayList<>(pen.outlines(room));
        outside.add(Polyline.rectangle(area.minX(), area.minY(), area.maxX(), area.maxY()));
        return outside;
    }

    private static Geometry shells(Geometry room) {
        return Shapes.FACTORY.createMultiLineString(IntStream.range(0, room.getNumGeometries())
                .mapToObj(i -> ((Polygon) room.getGeometryN(i)).getExteriorRing())
                .toArray(LineString[]::new));
    }

    /** Marks the blocker that is pointed at, and names it if it is not named yet. */
    public void light(Blocker blocker) {
        Paint paint = SharedStyles.lit(theme, culprits, blocker);
        Geometry room = scene.room();
        boolean wall = blocker.blockingBody(scene)
                .filter(body -> body.match(solid -> false, line -> true, disk -> false))
                .isPresent();
        blocker.blockingBody(scene)
                .ifPresent(
                        body -> pen.body(body, look.line(paint, wall ? 4 : 2.4).withFill(paint.faded(0.35))));
        if (blocker.equals(RoomPart.ROOM) && room != null) {
            pen.geometry(shells(room), look.line(paint, 3.4));
        }
        if (!named().contains(blocker)) {
            pen.backLabels();
            label(blocker);
        }
    }

    private Set<Blocker> named() {
        Set<Blocker> named = new LinkedHashSet<>(culprits.all());
        if (scene.obstacles().size() + scene.holes().size() <= UNCROWDED) {
            named.addAll(Blocker.all(scene));
        }
        return named;
    }

    /** @param more further blockers that the picture beside this one names */
    public void label(List<Blocker> more) {
        Set<Blocker> named = named();
        named.addAll(more);
        named.stream()
                .filter(blocker -> blocker.matchIndex(this::isInView, hole -> true, () -> false))
                .forEach(this::label);
    }

    private void label(Blocker blocker) {
        Paint paint = theme.of(culprits, blocker)
                .mixed(theme.ink(), culprits.color(blocker).isEmpty() && !look.has(Look.Use.PRINT) ? 0.35 : 0.78);
        blocker.blockingBody(scene)
                .filter(body -> look.has(Look.Extra.LABELS))
                .ifPresent(body -> new ObstacleLabel(
                                pen,
                                PictureNames.of(scene, blocker),
                                paint,
                                box -> look.has(Look.Use.PRINT) && isOnAnother(box, blocker))
                        .place(body));
    }

    private boolean isOnAnother(Box page, Blocker own) {
        Box world =
                Box.holding(page.corners().stream().map(pen.viewport()::toWorld).toList());
        Geometry place = Shapes.FACTORY.toGeometry(world.envelope());
        return IntStream.range(0, scene.obstacles().size())
                .filter(i -> scene.obstacles().get(i).bounds().intersects(world)
                        && isInView(i)
                        && !own.equals(new ObstaclePart(i)))
                .anyMatch(i -> place.intersects(scene.obstacles().get(i).outline()));
    }
}
