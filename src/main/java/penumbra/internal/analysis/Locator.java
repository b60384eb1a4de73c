package penumbra.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import penumbra.internal.dual.LineCut;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/** Finds what anchors stand for. There may be nothing just now: no line is pinned, or a line misses a region. */
public record Locator(Analysis analysis) {
    public Optional<Located> find(Anchor anchor) {
        Scene scene = analysis.scene();
        return switch (anchor.kind()) {
            case SPOT -> Optional.of(new Located.AtLine(analysis.chart().line(anchor.at())));
            case POINT -> Optional.of(new Located.AtPoint(anchor.at()));
            case LINE -> Optional.of(new Located.AtLine(new Line(anchor.at(), anchor.angle())));
            case PROBE -> Optional.ofNullable(analysis.view().probe()).map(Located.AtLine::new);
            case ORIGIN -> Optional.of(new Located.AtPoint(analysis.chart().origin()));
            case OBJECT ->
                anchor.body(scene)
                        .<Located>map(Located.AtBody::new)
                        .or(() -> center(anchor).map(Located.AtPoint::new))
                        .or(() -> anchor.mark().flatMap(this::mark));
            case VERTEX -> side(anchor).map(side -> new Located.AtPoint(side.from()));
            case EDGE -> side(anchor).map(Located.AtEdge::new);
            case BESIDE ->
                center(anchor.owner())
                        .or(() -> middle(anchor.owner()))
                        .map(at -> new Located.AtPoint(at.plus(anchor.at())));
            case THROUGH ->
                middle(anchor.of().get(0))
                        .flatMap(a -> middle(anchor.of().get(1)).map(b -> new Located.AtLine(Line.through(a, b))));
            case CROSSING ->
                line(anchor.of().get(0))
                        .flatMap(a -> line(anchor.of().get(1)).flatMap(a::crossing))
                        .map(Located.AtPoint::new);
            case CHORD -> line(anchor.of().get(0)).flatMap(line -> chord(anchor, line));
            case CELL ->
                line(anchor.owner())
                        .flatMap(line -> analysis.partition().known().map(cells -> cells.cellOf(line)))
                        .map(Located.AtCell::new);
        };
    }

    public Optional<Line> line(Anchor anchor) {
        return find(anchor).flatMap(Located::straight);
    }

    /** That of p or q is its mean. */
    public Optional<Vec> middle(Anchor anchor) {
        return center(anchor).or(() -> find(anchor).map(Located::middle));
    }

    private Optional<Vec> center(Anchor anchor) {
        return anchor.position(analysis.scene()).map(Distribution::center);
    }

    /** The vertices of p and q are those of P₁ and P₂. */
    public List<Segment> sides(Anchor shape) {
        Optional<Body> body = shape.position(analysis.scene()).isEmpty()
                ? shape.body(analysis.scene())
                : Regions.polygonOf(
                                shape.equals(Anchor.P)
                                        ? analysis.regions().first()
                                        : analysis.regions().second())
                        .map(polygon -> new Body.Solid(polygon.region()));
        return body.map(Anchor::sides).orElse(List.of());
    }

    private Optional<Segment> side(Anchor anchor) {
        return sides(anchor.owner()).stream().skip(anchor.index()).findFirst();
    }

    private Optional<Located> chord(Anchor anchor, Line line) {
        Line rightwards = line.direction().x() < 0 ? new Line(line.point(), line.angle() + Math.PI) : line;
        Scene bare = analysis.scene().withObstacles(List.of());
        return anchor.of().get(1).body(analysis.scene()).stream()
                .flatMap(body -> body.<Stream<Segment>>match(
                        solid -> LineCut.maximal(bare.withRoom(solid.outline()), rightwards).stream(),
                        wall -> Stream.empty(),
                        disk -> Stream.empty()))
                .skip(anchor.index())
                .findFirst()
                .map(piece -> new Located.AtPoint(
                        piece.from().towards(piece.to(), anchor.at().x())));
    }

    private Optional<Located> mark(MarkPart mark) {
        return mark.place(analysis.scene().withArtwork(analysis.artwork())).map(shape -> switch (shape.form()) {
            case POINT -> new Located.AtPoint(shape.from());
            case LINE -> new Located.AtLine(Line.through(shape.from(), shape.to()));
            case SEGMENT -> new Located.AtEdge(new Segment(shape.from(), shape.to()));
        });
    }
}
