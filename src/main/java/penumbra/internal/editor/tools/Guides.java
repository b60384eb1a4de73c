package penumbra.internal.editor.tools;

import java.util.List;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Snapper;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.io.Json;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Styling;

/** The marks that tools draw over the picture. */
final class Guides {
    private Guides() {}

    static Paint accent(Pen pen) {
        return pen.theme().ink().mixed(Paint.of(0x2f81f7), 0.85);
    }

    /** About a selected mark, in its own colour. */
    static Paint glow(Annotation mark, Pen pen) {
        return Styling.color(mark.appearance(), accent(pen), pen.theme()).faded(0.28);
    }

    /** A small square about a page position. */
    static void square(Pen pen, Vec at, double half, Paint fill, Paint rim) {
        double r = pen.look().size(half);
        pen.paths(
                List.of(Polyline.rectangle(at.x() - r, at.y() - r, at.x() + r, at.y() + r)),
                Style.filled(fill).withStroke(rim, pen.look().size(1.2)));
    }

    static void disc(Pen pen, Vec at, double radius, Paint fill, Paint rim) {
        pen.oval(
                Ellipse.circle(at.x(), at.y(), pen.look().size(radius)),
                Style.filled(fill).withStroke(rim, pen.look().size(1.3)));
    }

    static void circle(Pen pen, Disk disk, Style style) {
        Vec at = pen.viewport().toPage(disk.center());
        pen.oval(Ellipse.circle(at.x(), at.y(), disk.radius() / pen.viewport().perPoint()), style);
    }

    /** An outline in the making. */
    static void draft(Pen pen, List<Vec> points, boolean closed) {
        draft(pen, points, closed, accent(pen));
    }

    static void draft(Pen pen, List<Vec> points, boolean closed, Paint paint) {
        if (closed && points.size() > 2) {
            pen.polygon(
                    points,
                    Style.filled(paint.faded(0.12))
                            .withStroke(paint.faded(0.6), 1)
                            .dashed(3));
        }
        pen.polyline(points, pen.look().line(paint, 1.6));
    }

    static void closedDraft(Pen pen, List<Vec> points) {
        draft(pen, points, true);
        draft(pen, List.of(points.get(points.size() - 1), points.get(0)), false);
    }

    /** Where a position snapped to, and to what. */
    static void snapped(Pen pen, Snapper.@Nullable Snapped snapped) {
        Snapper.Target target = snapped == null ? null : snapped.target();
        if (snapped != null && target != null) {
            disc(pen, pen.viewport().toPage(snapped.position()), 7, accent(pen).faded(0.15), accent(pen));
            pen.dot(snapped.position(), 2.2, accent(pen));
            pen.label(Text.plain(Json.word(target)), snapped.position(), 11, accent(pen));
        }
    }
}
