package penumbra.internal.views.annotations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Located;
import penumbra.internal.analysis.Locator;
import penumbra.internal.analysis.Visibility;
import penumbra.internal.dual.LineCut;
import penumbra.internal.edit.Annotated;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.Wording;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.LabelPath;
import penumbra.internal.views.page.Labels;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Styling;
import penumbra.internal.views.page.TextBlock;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.painters.SharedStyles;

/** Draws one annotation in one view, with its label and its drag targets. */
public final class AnnotationPainter {
    private static final double TEXT = 13;
    private static final double HEAD = 8;

    private final Analysis analysis;
    private final Pen pen;
    private final Look look;
    private final Locator locator;
    private final Annotation annotation;
    private final Annotated subject;
    private final Appearance own;
    private final Paint paint;

    private AnnotationPainter(Analysis analysis, Pen pen, int index) {
        this.analysis = analysis;
        this.pen = pen;
        look = pen.look();
        locator = new Locator(analysis);
        annotation = analysis.artwork().annotations().get(index);
        subject = new Annotated.Own(pen.kind(), index);
        own = annotation.appearance();
        paint = Styling.color(own, pen.theme().ink(), pen.theme());
    }

    /** Draws the annotations of the pen's view. A view calls this last, so that they lie over the rest. */
    public static void drawAll(Analysis analysis, Pen pen) {
        List<Annotation> all = analysis.artwork().annotations();
        pen.stopFading();
        pen.group("annotations");
        // A double wedge lies under the duals of its ends.
        IntStream.range(0, all.size())
                .filter(i -> all.get(i).isIn(pen.kind())
                        && !analysis.artwork().leftOut().contains(i))
                .boxed()
                .sorted(Comparator.comparing(i -> all.get(i).type() != Annotation.Type.SEGMENT
                        || all.get(i).pane() != ViewKind.BOTH))
                .forEach(i -> new AnnotationPainter(analysis, pen, i).draw());
    }

    private boolean isPrimal() {
        return pen.kind() == ViewKind.PRIMAL;
    }

    private void draw() {
        Optional<Anchor> first = annotation.anchors().stream().findFirst();
        Optional<AnchorShape> labelled = switch (annotation.type()) {
            case LABEL -> first.flatMap(this::trace);
            case MARK ->
                first.flatMap(anchor -> trace(anchor).or(() -> lineWithoutCell(anchor)))
                        .map(this::mark);
            case LINE -> first.flatMap(this::trace).map(this::line);
            case SEGMENT -> annotation.isDualIn(pen.kind()) ? wedge() : span();
            case ARROW, MEASURE -> span();
            case POINTS -> points();
            case HULL -> hull();
            case COORDINATES ->
                first.flatMap(locator::line).filter(line -> isPrimal()).map(line -> {
                    LineCoordinates.draw(pen, analysis.chart(), line, paint);
                    return AnchorShape.primal(new Located.AtLine(line), analysis.chart(), pen);
                });
        };
        labelled.ifPresent(trace -> trace.path().ifPresent(path -> {
            if (annotation.type() != Annotation.Type.LABEL) {
                pen.addDragTarget(
                        new DragTarget(DragTarget.Role.STROKE, subject, 0, Box.holding(path.points()), path, ""));
            }
            label(trace, path);
        }));
    }

    private Optional<AnchorShape> trace(Anchor anchor) {
        if (anchor.kind() == Anchor.Kind.SPOT) {
            return Optional.of(AnchorShape.dot(pen, anchor.at()));
        }
        return locator.find(anchor)
                .map(found -> isPrimal()
                        ? AnchorShape.primal(found, analysis.chart(), pen)
                        : AnchorShape.dual(found, analysis.chart(), pen));
    }

    /** A cell is that of a line. Once that line misses a polygon it is shown itself, so that it can still be picked. */
    private Optional<AnchorShape> lineWithoutCell(Anchor anchor) {
        return anchor.kind() == Anchor.Kind.CELL
                        && anchor.owner().kind() == Anchor.Kind.LINE
                        && analysis.partition().known().isPresent()
                ? trace(anchor.owner())
                : Optional.empty();
    }

    private Style stroke(double width) {
        return Styling.line(own, look.line(paint, width), look);
    }

    private AnchorShape mark(AnchorShape trace) {
        boolean edge = isPrimal() && annotation.anchors().get(0).kind() == Anchor.Kind.EDGE;
        if (trace.form() == AnchorShape.Form.DOT) {
            trace.path().ifPresent(path -> Styling.symbol(pen, path.at(0), own, paint));
        } else if (trace.form() == AnchorShape.Form.STROKE) {
            trace.painter().accept(stroke(edge ? 2.6 : 1.1));
        } else {
            trace.painter()
                    .accept(Styling.applied(
                            own,
                            look.line(paint, look.has(Look.Use.PRINT) ? 1.4 : 1)
                                    .withFill(paint.faded(own.color().isEmpty() ? 0.16 : 0.3)),
                            look));
        }
        return trace;
    }

    private AnchorShape line(AnchorShape trace) {
        Optional<Line> line = locator.line(annotation.anchors().get(0));
        if (!isPrimal() || line.isEmpty()) {
            return mark(trace);
        }
        LineCut cut = LineCut.of(
                analysis.scene(), pen.near(line.get()), pen.viewport().world().size());
        trace.painter().accept(look.line(paint.faded(0.6), 0.8).dashed(look.size(2)));
        pen.segments(cut.free(), stroke(1.5));
        for (Segment free : cut.free()) {
            pen.dot(free.from(), 2.6, paint);
            pen.dot(free.to(), 2.6, paint);
        }
        return trace;
    }

    /** In the primal an end may lie out of view, and the stroke still points at it. */
    private Optional<Vec> end(Anchor anchor) {
        if (anchor.kind() == Anchor.Kind.SPOT) {
            return Optional.of(anchor.at());
        }
        boolean isLine = anchor.isLine()
                || anchor.mark().isPresent() && locator.line(anchor).isPresent();
        if (!isPrimal() && isLine) {
            return locator.line(anchor).map(analysis.chart()::point);
        }
        return isPrimal() && !isLine && anchor.kind() != Anchor.Kind.CELL
                ? locator.middle(anchor)
                : trace(anchor)
                        .flatMap(AnchorShape::path)
                        .map(path -> pen.viewport().toWorld(path.at(0.5)));
    }

    private Optional<AnchorShape> span() {
        List<Vec> ends = annotation.anchors().stream()
                .flatMap(anchor -> end(anchor).stream())
                .toList();
        if (ends.size() < 2) {
            return Optional.empty();
        }
        Vec from = pen.viewport().toPage(ends.get(0));
        Vec to = pen.viewport().toPage(ends.get(1));
        Vec way = to.minus(from).unit();
        boolean inBoth = annotation.pane() == ViewKind.BOTH;
        Style style = stroke(annotation.type() != Annotation.Type.SEGMENT ? 0.9 : inBoth ? 2 : 1.2);
        double head = Math.min(from.distance(to) / 2.5, look.size(HEAD - 2) + 2 * style.width());
        addEndTarget(0, from);
        addEndTarget(1, to);
        if (annotation.type() == Annotation.Type.ARROW) {
            boolean tied = !annotation.anchors().get(1).isFree()
                    && annotation.anchors().get(1).kind() != Anchor.Kind.LINE;
            to = to.minus(way.times(tied ? Math.min(head, look.size(4)) : 0));
            to = head(to, way, head);
        } else if (annotation.type() == Annotation.Type.MEASURE) {
            Vec tick = way.left().times(look.size(4.5));
            pen.paths(
                    Stream.of(from, to)
                            .map(at -> Polyline.of(List.of(at.minus(tick), at.plus(tick)), false))
                            .toList(),
                    style.dashed(0));
            from = head(from, way.times(-1), head);
            to = head(to, way, head);
        }
        pen.paths(List.of(Polyline.of(List.of(from, to), false)), style);
        for (int i = 0; i < ends.size() && inBoth; i++) {
            if (annotation.anchors().get(i).mark().isEmpty()) {
                pen.dot(ends.get(i), 2.8, paint);
            }
        }
        return Optional.of(AnchorShape.stroke(pen, ends, 0.5));
    }

    /** The dual of a segment, with a ring at its apex. */
    private Optional<AnchorShape> wedge() {
        List<Vec> ends = annotation.anchors().stream()
                .flatMap(anchor -> locator.middle(anchor).stream())
                .distinct()
                .toList();
        if (ends.size() < 2) {
            return Optional.empty();
        }
        AnchorShape wedge =
                AnchorShape.dual(new Located.AtEdge(new Segment(ends.get(0), ends.get(1))), analysis.chart(), pen);
        wedge.painter().accept(Styling.applied(own, look.line(paint, 1).withFill(paint.faded(0.16)), look));
        Vec apex = analysis.chart().point(Line.through(ends.get(0), ends.get(1)));
        Styling.symbol(pen, pen.viewport().toPage(apex), own.withSymbol(Appearance.Symbol.RING), paint);
        return Optional.of(wedge);
    }

    /** Returns where the shaft ends. */
    private Vec head(Vec tip, Vec way, double length) {
        Vec back = tip.minus(way.times(length));
        Vec side = way.left().times(0.32 * length);
        Vec notch = tip.minus(way.times(0.78 * length));
        pen.paths(
                List.of(Polyline.of(List.of(tip, back.plus(side), notch, back.minus(side)), true)),
                Style.filled(paint));
        return notch.towards(tip, 0.1);
    }

    private void addEndTarget(int end, Vec at) {
        pen.addDragTarget(new DragTarget(
                DragTarget.Role.END, subject, end, Box.around(at, look.size(2), look.size(2)), LabelPath.at(at), ""));
    }

    private Optional<AnchorShape> points() {
        if (!analysis.scene().hasPair()) {
            return Optional.empty();
        }
        Theme theme = pen.theme();
        List<Segment> pairs = annotation.pairs(analysis.scene());
        Style seen = Styling.line(own, look.line(Styling.color(own, SharedStyles.clear(theme), theme), 1), look);
        Style blocked = look.line(Styling.color(own, theme.ink(), theme).faded(0.45), 0.7)
                .dashed(look.size(2.5));
        pen.use(new Visibility(analysis).clearPairs()).ifPresent(clear -> {
            for (Segment pair : pairs) {
                Paint color =
                        clear.contains(pair) ? Styling.color(own, SharedStyles.clear(theme), theme) : theme.grey(0.6);
                if (isPrimal()) {
                    pen.segments(List.of(pair), clear.contains(pair) ? seen : blocked);
                } else {
                    pen.dot(analysis.chart().point(Line.through(pair.from(), pair.to())), 3, color);
                }
            }
        });
        List<Anchor> anchors = isPrimal() ? annotation.anchors() : List.of();
        List<Vec> ofP = new ArrayList<>();
        for (int i = 0; i < anchors.size(); i++) {
            boolean first = anchors.get(i).owner().equals(Anchor.P);
            Vec world = locator.middle(anchors.get(i)).orElseThrow();
            Styling.symbol(
                    pen, pen.viewport().toPage(world), own, Styling.color(own, first ? theme.p() : theme.q(), theme));
            addEndTarget(i, pen.viewport().toPage(world));
            ofP.addAll(first ? List.of(world) : List.of());
        }
        return ofP.stream().max(Comparator.comparingDouble(Vec::y)).map(top -> AnchorShape.dot(pen, top));
    }

    private Optional<AnchorShape> hull() {
        List<Vec> corners = Stream.concat(
                        Stream.of(Anchor.P, Anchor.Q)
                                .flatMap(point -> locator.sides(point).stream())
                                .map(Segment::from),
                        Stream.of(analysis.regions().first(), analysis.regions().second())
                                .map(Distribution::center))
                .toList();
        Geometry hull = Shapes.polyline(corners).convexHull();
        if (!isPrimal() || hull.getDimension() == 0 || !analysis.scene().hasPair()) {
            return Optional.empty();
        }
        Paint color = Styling.color(own, pen.theme().grey(0.6), pen.theme());
        pen.geometry(hull, Styling.applied(own, look.line(color, 1).dashed(look.size(5)), look));
        return Optional.of(AnchorShape.stroke(
                pen, Stream.of(hull.getCoordinates()).map(Vec::of).toList(), 0.5));
    }

    private String markup() {
        String text = annotation.wordingIn(pen.kind()).text();
        if (text.isEmpty() && annotation.isDualIn(pen.kind())) {
            return annotation.wording().text().contains("{{")
                    ? annotation.wording().text()
                    : LabelMarkup.starred(annotation.wording().text());
        }
        String unit = isPrimal()
                ? Text.plain(analysis.scene().site().unit())
                        .shortened(20, 1)
                        .toString()
                        .replace("$", "\\$")
                : "";
        return text.isEmpty() && annotation.type() == Annotation.Type.MEASURE ? ("{{length}} " + unit).strip() : text;
    }

    /** One that the user placed goes first, so that the others keep clear of it. None is ever left out. */
    private void label(AnchorShape trace, LabelPath attached) {
        Wording wording = annotation.wordingIn(pen.kind());
        String markup = markup();
        if (markup.isBlank() || wording.hidden()) {
            return;
        }
        Labels labels = pen.labels();
        boolean pure = annotation.type() == Annotation.Type.LABEL;
        Paint tablet = pure ? Styling.fill(own, labels.backing()) : labels.backing();
        TextBlock block = pen.wordings()
                .own(
                        markup,
                        annotation,
                        look.size(TEXT * own.size()),
                        pure
                                ? paint
                                : paint.mixed(
                                        pen.theme().ink(),
                                        trace.form() == AnchorShape.Form.AREA || look.has(Look.Use.PRINT) ? 0.6 : 0.25),
                        tablet);
        boolean free = pure && annotation.anchors().get(0).isFree() && trace.form() == AnchorShape.Form.DOT;
        LabelPath path = free ? attached : attached.naming(attached.object());
        Double along = wording.along();
        Vec base = path.at(along == null ? trace.along() : along);
        if (wording.offset() != null || free) {
            labels.put(block, base.plus(labels.onPage(wording)), subject, path, markup);
            return;
        }
        pen.soon(() -> {
            List<Vec> places = new ArrayList<>(trace.places(path, along, block.half(), look));
            outerSideFirst(places);
            Vec at = labels.best(block, places, path)
                    .or(() -> labels.best(block, Labels.ring(base, look.size(22), block.half()), path))
                    .orElse(places.get(0));
            labels.put(block, at, subject, path, markup);
        });
    }

    /** The label of a vertex or an edge belongs outside its polygon. */
    private void outerSideFirst(List<Vec> places) {
        Anchor anchor = annotation.anchors().isEmpty()
                ? Anchor.ORIGIN
                : annotation.anchors().get(0);
        if (isPrimal()
                && !annotation.type().hasEnds()
                && (anchor.kind() == Anchor.Kind.VERTEX || anchor.kind() == Anchor.Kind.EDGE)) {
            anchor.owner()
                    .body(analysis.scene())
                    .ifPresent(body -> places.sort(Comparator.comparing(place -> SimplePointInAreaLocator.isContained(
                            pen.viewport().toWorld(place).coordinate(), body.outline()))));
        }
    }
}
