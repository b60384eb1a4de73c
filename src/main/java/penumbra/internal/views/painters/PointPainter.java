package penumbra.internal.views.painters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import penumbra.internal.analysis.Shares;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Styling;

/** Draws p and q in the primal: their regions, centres and names. The overlays add the rest of a Gaussian. */
public final class PointPainter {
    private final Pen pen;
    private final Look look;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Point> points;

    /** Whether p and q are uniform on the same region, which is then drawn once. */
    private final boolean coincide;

    private record Point(String name, String regionName, Distribution distribution, Paint paint, Appearance own) {}

    /** One component of a point. */
    private record Piece(Point point, Weighted part) {
        Optional<Body> region() {
            return part.component().uniformOn();
        }

        boolean isAlone() {
            return point.distribution.components().size() == 1;
        }

        Text name(String alone) {
            return isAlone()
                    ? Text.markup(alone)
                    : Text.markup(point.name).then(Text.plain(" " + Shares.percent(part.weight())));
        }
    }

    public PointPainter(Scene scene, Pen pen) {
        this.pen = pen;
        this.look = pen.look();
        coincide = scene.p().equals(scene.q()) && scene.p().uniformOn().isPresent();
        Point p = new Point(
                "$p$", "$P_1$", scene.p(), pen.theme().p(), pen.artwork().styleOf(PointPart.P));
        points = (coincide
                        ? Stream.of(p)
                        : Stream.of(
                                p,
                                new Point(
                                        "$q$",
                                        "$P_2$",
                                        scene.q(),
                                        pen.theme().q(),
                                        pen.artwork().styleOf(PointPart.Q))))
                .filter(point -> point.distribution.isPresent())
                .toList();
        points.forEach(point -> point.distribution.components().forEach(part -> pieces.add(new Piece(point, part))));
    }

    /** How strongly a part of a distribution is drawn: 1 for the heaviest, and less for lighter ones. */
    public static double strength(Distribution whole, Weighted part) {
        return Math.sqrt(part.weight()
                / whole.components().stream()
                        .mapToDouble(Weighted::weight)
                        .max()
                        .orElse(1));
    }

    public void addKeys() {
        for (Point point : points) {
            String kind = point.distribution.matchWhole(
                    single -> single.match(
                            gaussian -> "", uniform -> ", uniform", round -> ", uniform", exact -> ", exact"),
                    mixture -> mixture.given().size() == 1
                            ? ""
                            : ", in " + mixture.given().size() + " parts");
            if (point.distribution.uniformOn().isPresent()) {
                pen.legend()
                        .add(
                                Legend.Mark.AREA,
                                look.line(point.paint, 1).withFill(fill(point)),
                                (coincide ? "$p$ and $q$" : point.name) + kind);
            } else {
                pen.legend().add(Legend.Mark.DOT, Style.filled(point.paint), point.name + kind);
            }
        }
    }

    private Paint fill(Point point) {
        return Objects.requireNonNullElse(
                Styling.fill(point.own, point.paint.faded(coincide ? 0.1 : 0.2)), point.paint.faded(0));
    }

    /** Over a map, whose shades it would falsify, the fill is left out. */
    public void fillRegions(boolean overMap) {
        pen.group("densities");
        for (Piece piece : overMap ? List.<Piece>of() : pieces) {
            piece.region()
                    .ifPresent(body -> pen.body(
                            body,
                            Style.filled(fill(piece.point).faded(strength(piece.point.distribution, piece.part)))));
        }
    }

    public void outlineRegions() {
        pen.group("regions");
        pieces.forEach(piece -> piece.region()
                .ifPresent(body ->
                        pen.body(body, Styling.line(piece.point.own, look.line(piece.point.paint, 1.5), look))));
    }

    /** @param ringed whether the Gaussians have their rings */
    public void drawCenters(boolean ringed) {
        pen.group("centres");
        // Labels prefer the right. Were the left one placed first, those of two close centres would change sides.
        List<Piece> dotted = pieces.stream()
                .filter(piece -> piece.region().isEmpty())
                .sorted(Comparator.comparingDouble(
                        piece -> -piece.part.component().center().x()))
                .toList();
        for (Piece piece : dotted) {
            Vec center = piece.part.component().center();
            pen.dot(center, 4.5, piece.point.paint);
            pen.labels().reserve(Box.around(pen.viewport().toPage(center), look.size(3), look.size(3)));
        }
        List<Vec> centers = dotted.stream()
                .map(piece -> pen.viewport().toPage(piece.part.component().center()))
                .toList();
        for (Piece piece : look.has(Look.Extra.LABELS) ? dotted : List.<Piece>of()) {
            Text name = piece.name(piece.point.name);
            Vec center = pen.viewport().toPage(piece.part.component().center());
            double ring = ringed && look.has(Look.Use.PRINT) && !look.has(Look.Use.FILM) ? ringToClear(piece) : 0;
            if (ring > 0) {
                pen.labels().root(name, center, List.of(Polyline.rounded(Box.around(center, ring, ring), ring)));
            }
            pen.soon(() -> pen.labels()
                    .besideOwn(
                            name,
                            center,
                            centers,
                            Math.max(look.size(5), ring + look.size(2)),
                            look.size(piece.isAlone() ? 15 : 12),
                            pen.theme().ink()));
        }
        if (look.has(Look.Extra.LABELS) && !coincide) {
            pieces.forEach(piece -> piece.region().ifPresent(body -> pen.soon(() -> label(piece, body))));
        }
    }

    /** The radius on the page of the ring just outside which a centre's name finds room; 0 if it fits in the first. */
    private double ringToClear(Piece piece) {
        return piece.part
                .component()
                .match(
                        gaussian -> {
                            Ellipse first = pen.ellipse(gaussian, 1);
                            double spacing = Math.min(first.halfWidth(), first.halfHeight());
                            if (spacing > look.size(18)) {
                                return 0.0;
                            }
                            return spacing > look.size(11.5) ? spacing : 3 * spacing;
                        },
                        uniform -> 0.0,
                        round -> 0.0,
                        exact -> 0.0);
    }

    /** A polygon is P₁ or P₂ itself; a disk is not, as a polygon stands in for it. */
    private void label(Piece piece, Body region) {
        Text text = piece.name(region.match(solid -> piece.point.regionName, wall -> "", disk -> piece.point.name));
        Paint paint = piece.point.paint.mixed(pen.theme().ink(), 0.25);
        Box box = pen.viewport().toPage(region.bounds());
        double size = look.size(piece.isAlone() ? 14 : 12);
        Vec inside =
                pen.viewport().toPage(Vec.of(region.outline().getInteriorPoint().getCoordinate()));
        pen.labels().root(text, inside, pen.outlines(region.outline()));
        if (box.size() < look.size(30)
                || box.width() < text.width(size)
                || !pen.labels().near(text, inside, Math.min(box.width(), box.height()) / 4, size, paint)) {
            pen.labels().around(text, box, look.size(3), size, paint);
        }
    }
}
