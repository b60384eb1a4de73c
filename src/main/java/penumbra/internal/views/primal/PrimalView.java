package penumbra.internal.views.primal;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.edit.NearbyMarks;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.annotations.AnnotationPainter;
import penumbra.internal.views.overlays.Bitangents;
import penumbra.internal.views.overlays.Overlay;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.painters.LayerPaints;
import penumbra.internal.views.painters.ObstaclePainter;
import penumbra.internal.views.painters.PointPainter;
import penumbra.internal.views.painters.SightPainter;
import penumbra.internal.views.painters.TrackPainter;

/** The plane itself: p and q among the obstacles. */
public final class PrimalView {
    private final Analysis analysis;
    private final Scene scene;
    private final Pen pen;
    private final Look look;

    private PrimalView(Analysis analysis, Pen pen) {
        this.analysis = analysis;
        this.scene = analysis.scene();
        this.pen = pen;
        this.look = pen.look();
    }

    /** p and q with their surroundings, the marks and the free annotations: the whole scene if that leaves them large enough to see. */
    public static Box fit(Scene scene) {
        Optional<Box> tracks = scene.tracks().all().stream()
                .map(track ->
                        Box.holding(TrackPainter.drawn(track, scene.tracks().time()).stream()
                                .map(Fix::center)
                                .toList()))
                .reduce(Box::union)
                .map(box -> box.union(scene.pointBounds(3).orElse(box)));
        Box all = tracks.map(box -> scene.obstacleVertexCount() == 0 ? box : box.union(scene.bounds(3)))
                .orElseGet(() -> scene.bounds(3));
        Box points = tracks.or(() -> scene.pointBounds(3).filter(any -> scene.hasPair()))
                .orElse(all);
        Box pair = all.size() <= 3 * points.size() || tracks.isEmpty() && points.size() < 0.002 * all.size()
                ? all
                : points.grown(0.2 * points.size());
        Optional<Box> marks = NearbyMarks.shownIn(ViewKind.PRIMAL, scene, part -> true).stream()
                .map(found -> found.mark().bounds(scene))
                .reduce(Box::union);
        boolean bare = scene.pointBounds(3).isEmpty() && scene.obstacleVertexCount() == 0;
        Box box = marks.map(own -> bare ? own : own.union(pair)).orElse(pair);
        Box near = box.grown(3 * Math.max(1e-9, all.size()));
        Box whole = scene.artwork().annotations().stream()
                .filter(annotation -> annotation.isIn(ViewKind.PRIMAL))
                .flatMap(annotation -> annotation.anchors().stream())
                .filter(anchor -> anchor.isFree() && near.contains(anchor.at()))
                .map(anchor -> Box.around(anchor.at(), 0, 0))
                .reduce(box, Box::union);
        return whole.grown(whole.size() == 0 ? scene.hasPair() ? 1 : 4 : (bare ? 0.2 : 0.04) * whole.size())
                .resolvable();
    }

    /** A pane's view for a figure, without the empty margins that the pane's shape and zoom gave it. A map has none. */
    public static View trimmed(ViewedScene viewed) {
        Scene scene = viewed.scene();
        View view = viewed.view();
        Box stored = view.primal();
        if (stored == null || Show.MAP.isDrawn(scene, view) || scene.underlay() != null) {
            return view;
        }
        Box objects = scene.bounds(3);
        Box fitted = fit(scene);
        if (stored.contains(objects) && fitted.contains(objects)) {
            // With no box of its own it also holds all of a film.
            return view.withPrimal(null);
        }
        Box all = fitted.union(objects.grown(0.04 * objects.size()));
        Envelope kept = stored.envelope().intersection(all.envelope());
        return kept.getArea() > 0 ? view.withPrimal(Box.of(kept)) : view;
    }

    public static Viewport viewport(Scene scene, View view, Box page, Look look) {
        Box stored = view.primal();
        return Viewport.showing(stored == null ? fit(scene) : stored.resolvable(), Plot.area(page, look));
    }

    public static Panel draw(Analysis analysis, Box page, Look look) {
        return draw(analysis, page, look, ViewKind.DUAL);
    }

    /** @param beside the view next to it; if that shows layers, their ends are named and the pinned line has their colours */
    public static Panel draw(Analysis analysis, Box page, Look look, ViewKind beside) {
        return draw(analysis, page, look, beside, Optional.empty());
    }

    /** The way that p or q takes in a sweep. */
    public record Walk(PointPart point, List<Vec> path) {}

    public static Panel draw(Analysis analysis, Box page, Look look, ViewKind beside, Optional<Walk> walk) {
        Pen pen = Pen.of(
                analysis,
                ViewKind.PRIMAL,
                viewport(analysis.scene().withArtwork(analysis.artwork()), analysis.view(), page, look),
                look);
        new PrimalView(analysis, pen)
                .draw(
                        beside.showsLayers()
                                ? analysis.layers()
                                        .known()
                                        .map(ranking -> new LayerPaints(analysis, ranking, look.theme()))
                                : Optional.empty(),
                        walk);
        String unit = analysis.scene().site().unit();
        Text inUnits = Text.plain(unit.isEmpty() ? "" : " in " + (unit.equals("in") ? "inches" : unit));
        return Plot.finish(
                        pen,
                        page,
                        new Plot.Axis(Text.markup("$x$").then(inUnits), false),
                        new Plot.Axis(Text.markup("$y$").then(inUnits), false))
                .pointing(
                        Bitangents.pointerInPrimal(analysis, pen.viewport()),
                        (over, focus) -> PrimalHighlights.focus(analysis, over, focus));
    }

    private void draw(Optional<LayerPaints> layers, Optional<Walk> walk) {
        List<Overlay> overlays = Show.drawn(analysis);
        boolean mapped = Show.MAP.isDrawn(scene, analysis.view());
        PointPainter points = new PointPainter(scene, pen);
        ObstaclePainter obstacles = new ObstaclePainter(analysis, pen);
        points.addKeys();
        UnderlayPainter.draw(analysis, pen);
        overlays.forEach(overlay -> overlay.under(analysis, pen));
        points.fillRegions(mapped);
        if (scene.sight().isLimited()) {
            new SightPainter(analysis, pen).draw(mapped);
        }
        obstacles.draw(mapped);
        overlays.forEach(overlay -> overlay.over(analysis, pen));
        if (!scene.tracks().isEmpty()) {
            TrackPainter.draw(scene, pen);
        }
        walk.ifPresent(way -> {
            pen.group("path");
            pen.polyline(
                    way.path,
                    look.line(
                                    way.point == PointPart.P
                                            ? look.theme().p()
                                            : look.theme().q(),
                                    1.3)
                            .dashed(look.size(4)));
        });
        points.outlineRegions();
        Line probe = analysis.view().probe();
        if (probe != null && look.has(Look.Extra.PROBE)) {
            pen.group("probe");
            layers.ifPresent(paints -> PrimalHighlights.colorSegments(paints, pen, probe));
            PrimalHighlights.probe(analysis, pen, probe, true);
        }
        points.drawCenters(Show.RINGS.isDrawn(scene, analysis.view()));
        AnnotationPainter.drawAll(analysis, pen);
        if (!scene.site().unit().isEmpty()) {
            ScalePlate.draw(scene, pen);
        }
        pen.soon(() -> obstacles.label(layers.map(LayerPaints::ends).orElse(List.of())));
    }
}
