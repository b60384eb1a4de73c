package penumbra.internal.lessons;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Motion;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;

/** The scenes on the way from one to another, for playing a solution. What has no counterpart changes halfway. */
public record Tween(ViewedScene to) implements Timeline {
    /** A line that was not pinned before turns into its place, by this angle. */
    private static final double SWING = 0.3;

    @Override
    public ViewedScene at(ViewedScene from, double t) {
        try {
            return t >= 1 ? to : new ViewedScene(scene(from.scene(), to.scene(), t), view(from.view(), to.view(), t));
        } catch (BadInputException flatOnTheWay) {
            return t < 0.5 ? from : to;
        }
    }

    private static Scene scene(Scene a, Scene b, double t) {
        Scene near = t < 0.5 ? a : b;
        List<Obstacle> obstacles = a.obstacles().size() != b.obstacles().size()
                ? near.obstacles()
                : IntStream.range(0, a.obstacles().size())
                        .mapToObj(i -> near.obstacles()
                                .get(i)
                                .withBody(body(
                                        a.obstacles().get(i).body(),
                                        b.obstacles().get(i).body(),
                                        t)))
                        .toList();
        Geometry first = a.room();
        Geometry last = b.room();
        Scene between = near.withArtwork(near.artwork()
                        .withAnnotations(annotations(
                                a.artwork().annotations(), b.artwork().annotations(), t)))
                .withP(distribution(a.p(), b.p(), t))
                .withQ(distribution(a.q(), b.q(), t))
                .withObstacles(obstacles)
                .withRoom(first == null || last == null ? near.room() : shape(first, last, t));
        double from = a.tracks().time();
        boolean timed = !a.tracks().isEmpty() && !b.tracks().isEmpty();
        return between.withTracks(
                timed ? near.tracks().at(from + t * (b.tracks().time() - from)) : near.tracks());
    }

    /** Free points and lines glide. */
    private static List<Annotation> annotations(List<Annotation> a, List<Annotation> b, double t) {
        List<Annotation> near = new ArrayList<>(t < 0.5 ? a : b);
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            near.set(
                    i,
                    near.get(i).withAnchors(anchors(a.get(i).anchors(), b.get(i).anchors(), t)));
        }
        return near;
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
        Vec center = a.center().towards(b.center(), t);
        Distribution moved = (t < 0.5 ? a : b).movedTo(center);
        if (a.components().size() > 1 || b.components().size() > 1) {
            return moved;
        }
        Component last = b.components().get(0).component();
        return a.components()
                .get(0)
                .component()
                .<Distribution>match(
                        g -> last.<Distribution>match(
                                h -> new Gaussian(
                                        center, mix(g.xx(), h.xx(), t), mix(g.xy(), h.xy(), t), mix(g.yy(), h.yy(), t)),
                                uniform -> moved,
                                round -> moved,
                                point -> moved),
                        u -> last.<Distribution>match(
                                gaussian -> moved,
                                v -> new Uniform(shape(u.region(), v.region(), t)),
                                round -> moved,
                                point -> moved),
                        round -> moved,
                        point -> moved);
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
        return a.equals(b) ? a : near.match(solid -> bent.get(), wall -> bent.get(), disk -> moved.get());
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
