package penumbra.internal.lessons;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.Motion;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Weighted;

/** The scenes on the way from one to another, for playing a change or a solution. What has no counterpart changes halfway. */
public record Tween(ViewedScene to) implements Timeline {
    /** A line that was not pinned before turns into its place, by this angle. */
    private static final double SWING = 0.3;

    @Override
    public ViewedScene at(ViewedScene from, double t) {
        try {
            if (t <= 0 || t >= 1) {
                return t <= 0 ? from : to;
            }
            return new ViewedScene(
                    scene(from.scene(), to.scene(), t), framed(from.view(), view(from.view(), to.view(), t), t));
        } catch (BadInputException flatOnTheWay) {
            return t < 0.5 ? from : to;
        }
    }

    /** Where its end leaves a pane to fit itself, that pane keeps the box of this view. */
    public Tween framedLike(View start) {
        View end = to.view().primal() == null ? to.view().withPrimal(start.primal()) : to.view();
        if (end.dual() == null
                && start.dual() != null
                && end.frame() == start.frame()
                && (end.chart() == start.chart() || end.chart() == View.ChartChoice.AUTO)) {
            end = end.withCoordinates(start.frame(), start.chart()).withDual(start.dual());
        }
        return new Tween(new ViewedScene(to.scene(), end));
    }

    /** The panes pan and zoom, and the layers turn. */
    private static View framed(View a, View b, double t) {
        boolean sameChart = a.frame() == b.frame() && a.chart() == b.chart();
        return b.withPrimal(box(a.primal(), b.primal(), t))
                .withDual(sameChart ? box(a.dual(), b.dual(), t) : b.dual())
                .withCamera(new View.Camera(
                        mix(a.camera().turn(), b.camera().turn(), t),
                        mix(a.camera().tilt(), b.camera().tilt(), t),
                        mix(a.camera().spread(), b.camera().spread(), t)));
    }

    private static @Nullable Box box(@Nullable Box a, @Nullable Box b, double t) {
        return a == null || b == null
                ? b
                : new Box(
                        mix(a.minX(), b.minX(), t),
                        mix(a.minY(), b.minY(), t),
                        mix(a.maxX(), b.maxX(), t),
                        mix(a.maxY(), b.maxY(), t));
    }

    private static Sight sight(Sight a, Sight b, double t) {
        Sight sight = t < 0.5 ? a : b;
        sight = a.hasRange() && b.hasRange() ? sight.withRange(mix(a.range(), b.range(), t)) : sight;
        for (PointPart point : PointPart.values()) {
            FieldOfView first = a.viewOf(point);
            FieldOfView last = b.viewOf(point);
            if (first != null && last != null) {
                double turn = Math.IEEEremainder(last.heading() - first.heading(), FieldOfView.ALL_ROUND);
                sight = sight.withView(
                        point, new FieldOfView(first.heading() + t * turn, mix(first.angle(), last.angle(), t)));
            }
        }
        return sight;
    }

    /** Obstacles glide in pairs. If some come or go, only those with a name or a shape in common are pairs. */
    private static List<Obstacle> obstacles(List<Obstacle> a, List<Obstacle> b, double t) {
        List<Obstacle> near = t < 0.5 ? a : b;
        List<Obstacle> far = t < 0.5 ? b : a;
        return IntStream.range(0, near.size())
                .mapToObj(i -> {
                    Obstacle own = near.get(i);
                    Body other = (a.size() == b.size() ? far.get(i) : counterpart(own, near, far)).body();
                    return own.withBody(t < 0.5 ? body(own.body(), other, t) : body(other, own.body(), t));
                })
                .toList();
    }

    /** The obstacle itself if it has no counterpart, or more than one. */
    private static Obstacle counterpart(Obstacle own, List<Obstacle> near, List<Obstacle> far) {
        Predicate<Obstacle> alike = other -> own.name().isEmpty()
                ? other.name().isEmpty() && rings(other.outline()).equals(rings(own.outline()))
                : other.name().equals(own.name());
        List<Obstacle> found = far.stream().filter(alike).toList();
        return found.size() == 1 && near.stream().filter(alike).count() == 1 ? found.get(0) : own;
    }

    private static Scene scene(Scene a, Scene b, double t) {
        Scene near = t < 0.5 ? a : b;
        Geometry first = a.room();
        Geometry last = b.room();
        Scene between = near.withArtwork(near.artwork()
                        .withAnnotations(annotations(
                                a.artwork().annotations(), b.artwork().annotations(), t)))
                .withP(distribution(a.p(), b.p(), t))
                .withQ(distribution(a.q(), b.q(), t))
                .withObstacles(obstacles(a.obstacles(), b.obstacles(), t))
                .withSight(sight(a.sight(), b.sight(), t))
                .withRoom(first == null || last == null ? near.room() : shape(first, last, t));
        double from = a.tracks().time();
        boolean timed = !a.tracks().isEmpty() && !b.tracks().isEmpty();
        return between.withTracks(
                timed ? near.tracks().at(from + t * (b.tracks().time() - from)) : near.tracks());
    }

    /** Free points and lines glide. */
    private static List<Annotation> annotations(List<Annotation> a, List<Annotation> b, double t) {
        List<Annotation> near = new ArrayList<>(t < 0.5 ? a : b);
        for (int i = 0; i < a.size(); i++) {
            int j = namesake(i, a, b);
            if (j < 0 && i < b.size() && namesake(i, b, a) < 0) {
                j = i;
            }
            if (j >= 0) {
                int own = t < 0.5 ? i : j;
                near.set(
                        own,
                        near.get(own)
                                .withAnchors(
                                        anchors(a.get(i).anchors(), b.get(j).anchors(), t)));
            }
        }
        return near;
    }

    /** Those of one type and label pair off in their order, if there are as many on both sides; else -1. */
    private static int namesake(int index, List<Annotation> own, List<Annotation> others) {
        List<Integer> here = alike(own.get(index), own);
        List<Integer> there = alike(own.get(index), others);
        return here.size() == there.size() ? there.get(here.indexOf(index)) : -1;
    }

    private static List<Integer> alike(Annotation one, List<Annotation> all) {
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).type() == one.type()
                        && all.get(i).wording().text().equals(one.wording().text()))
                .boxed()
                .toList();
    }

    private static List<Anchor> anchors(List<Anchor> a, List<Anchor> b, double t) {
        if (a.equals(b)
                || !a.stream()
                        .map(Anchor::kind)
                        .toList()
                        .equals(b.stream().map(Anchor::kind).toList())) {
            return t < 0.5 ? a : b;
        }
        return IntStream.range(0, a.size())
                .mapToObj(i -> {
                    Anchor near = (t < 0.5 ? a : b).get(i);
                    double turn = Math.IEEEremainder(b.get(i).angle() - a.get(i).angle(), Math.PI);
                    return new Anchor(
                            near.kind(),
                            anchors(a.get(i).of(), b.get(i).of(), t),
                            a.get(i).at().towards(b.get(i).at(), t),
                            a.get(i).angle() + t * turn,
                            near.index(),
                            near.object());
                })
                .toList();
    }

    private static View view(View a, View b, double t) {
        View view = a.picks().epsilon() == b.picks().epsilon()
                ? b
                : new Motion.Refine(a.picks().epsilon(), b.picks().epsilon()).at(b, t);
        view = view.withRay(mix(a.ray(), b.ray(), t));
        Line last = b.probe();
        if (last == null) {
            return view;
        }
        Line first = Objects.requireNonNullElse(a.probe(), new Line(last.point(), last.angle() - SWING));
        return view.withProbe(new Line(
                first.point().towards(last.point(), t),
                first.angle() + t * Math.IEEEremainder(last.angle() - first.angle(), Math.PI)));
    }

    private static Distribution distribution(Distribution a, Distribution b, double t) {
        if (a.equals(b) || !a.isPresent() || !b.isPresent()) {
            return t < 0.5 ? a : b;
        }
        List<Weighted> first = a.components();
        List<Weighted> last = b.components();
        if (first.size() != last.size()) {
            return (t < 0.5 ? a : b).movedTo(a.center().towards(b.center(), t));
        }
        List<Weighted> parts = IntStream.range(0, first.size())
                .mapToObj(i -> new Weighted(
                        mix(first.get(i).weight(), last.get(i).weight(), t),
                        component(first.get(i).component(), last.get(i).component(), t)))
                .toList();
        return parts.size() == 1 ? parts.get(0).component() : new Mixture(parts);
    }

    private static Component component(Component a, Component b, double t) {
        Vec center = a.center().towards(b.center(), t);
        Component moved = (t < 0.5 ? a : b).movedTo(center);
        return a.match(
                g -> b.match(
                        h -> new Gaussian(
                                center, mix(g.xx(), h.xx(), t), mix(g.xy(), h.xy(), t), mix(g.yy(), h.yy(), t)),
                        uniform -> moved,
                        round -> moved,
                        point -> moved),
                u -> b.match(
                        gaussian -> moved,
                        v -> rings(u.region()).equals(rings(v.region()))
                                ? new Uniform(shape(u.region(), v.region(), t))
                                : moved,
                        round -> moved,
                        point -> moved),
                u -> b.match(
                        gaussian -> moved,
                        uniform -> moved,
                        v -> new UniformDisk(disk(u.disk(), v.disk(), t)),
                        point -> moved),
                point -> moved);
    }

    private static Disk disk(Disk a, Disk b, double t) {
        return new Disk(a.center().towards(b.center(), t), mix(a.radius(), b.radius(), t));
    }

    private static Body body(Body a, Body b, double t) {
        Body near = t < 0.5 ? a : b;
        Supplier<Body> moved = () -> near.translated(a.bounds()
                .center()
                .towards(b.bounds().center(), t)
                .minus(near.bounds().center()));
        Supplier<Body> bent = () -> a.outline().getNumPoints() == b.outline().getNumPoints()
                ? Body.of(shape(a.outline(), b.outline(), t))
                : moved.get();
        if (a.equals(b)) {
            return a;
        }
        Supplier<Body> straight = () -> near.match(solid -> bent.get(), wall -> bent.get(), disk -> moved.get());
        return a.match(
                solid -> straight.get(),
                wall -> straight.get(),
                first -> b.match(solid -> moved.get(), wall -> moved.get(), last -> disk(first, last, t)));
    }

    private static Geometry shape(Geometry a, Geometry b, double t) {
        if (!rings(a).equals(rings(b)) || a.getDimension() != b.getDimension() || a.equalsExact(b)) {
            return t < 0.5 ? a : b;
        }
        Geometry between = a.copy();
        Iterator<Coordinate> targets = List.of(b.getCoordinates()).iterator();
        between.apply((CoordinateFilter) vertex -> vertex.setCoordinate(
                Vec.of(vertex).towards(Vec.of(targets.next()), t).coordinate()));
        between.geometryChanged();
        return between;
    }

    private static List<Integer> rings(Geometry shape) {
        return Shapes.outlines(shape).stream().map(ring -> ring.length).toList();
    }

    private static double mix(double a, double b, double t) {
        return a + t * (b - a);
    }
}
