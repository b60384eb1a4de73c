package penumbra.internal.views.overlays;

import java.util.List;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Visibility;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Styling;
import penumbra.internal.visibility.Eye;
import penumbra.internal.visibility.VisibilityPolygon;

/** The visibility polygon of each viewer, with its windows. */
final class PolygonOverlay extends Overlay {
    PolygonOverlay() {
        super(Group.VISIBILITY, "Visibility polygon", "All that an exact p or a free point sees, with the windows");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return !Show.SWEEP.isOn(view) && !Visibility.exactPoints(scene).isEmpty();
    }

    @Override
    public void under(Analysis analysis, Pen pen) {
        Visibility visibility = new Visibility(analysis);
        List<Visibility.Viewer> viewers = visibility.viewers();
        List<Eye> eyes = viewers.stream().map(Visibility.Viewer::eye).toList();
        boolean mapped = Show.MAP.isDrawn(analysis);
        pen.expect(visibility.polygons(eyes, pen.viewport().world()), "The visibility polygon is being computed")
                .ifPresent(polygons -> {
                    pen.group("visibility-polygon");
                    for (int i = 0; i < polygons.size(); i++) {
                        draw(
                                analysis,
                                pen,
                                viewers.get(i).part(),
                                polygons.get(i),
                                mapped && viewers.get(i).part() == PointPart.P ? 0 : polygons.size() == 1 ? 0.34 : 0.2,
                                "seen from ");
                    }
                    if (polygons.stream().anyMatch(polygon -> !polygon.windows().isEmpty())) {
                        pen.legend()
                                .add(Legend.Mark.LINE, window(pen, pen.theme().ink()), "windows");
                    }
                });
    }

    private static Style window(Pen pen, Paint paint) {
        return pen.look()
                .line(paint.mixed(pen.theme().ink(), 0.5), 1.1)
                .dashed(pen.look().size(3.5));
    }

    /** What p sees is gold, like all that is in sight, and what a point sees has that point's colour. */
    static void draw(
            Analysis analysis, Pen pen, Part viewer, VisibilityPolygon polygon, double opacity, String caption) {
        Scene scene = analysis.scene().withArtwork(analysis.artwork());
        Paint paint = viewer.asMark()
                .map(mark ->
                        Styling.color(mark.in(scene).appearance(), pen.theme().light(), pen.theme()))
                .orElse(pen.theme().light());
        if (opacity > 0) {
            Style fill = Style.filled(paint.faded(opacity));
            pen.paths(pen.viewport().rings(polygon.lobes()), fill);
            Text name = viewer == PointPart.P
                    ? Text.markup("$p$")
                    : Text.plain(viewer.name(scene))
                            .shortened(pen.look().size(80), pen.look().font());
            pen.legend()
                    .add(Legend.Mark.AREA, List.of(fill), Text.plain(caption).then(name));
        }
        pen.segments(
                polygon.windows(),
                window(pen, viewer == PointPart.P ? pen.theme().ink() : paint));
    }
}
