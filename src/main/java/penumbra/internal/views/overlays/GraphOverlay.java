package penumbra.internal.views.overlays;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Result;
import penumbra.internal.analysis.Visibility;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Pen;

/** The visibility graph, or its bitangents alone. In the dual, each bitangent is a vertex of the visibility complex. */
final class GraphOverlay extends Overlay {
    private final boolean whole;

    private GraphOverlay(boolean whole, String caption, String tip) {
        super(Group.VISIBILITY, caption, tip);
        this.whole = whole;
    }

    static GraphOverlay whole() {
        return new GraphOverlay(
                true, "Visibility graph", "A segment for each two corners of the obstacles that see each other");
    }

    static GraphOverlay bitangents() {
        return new GraphOverlay(
                false, "Bitangents", "The edges that touch the obstacles at both ends, with their points in the dual");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return scene.room() != null || !scene.obstacles().isEmpty();
    }

    /** Lines thin out as they crowd. */
    private static double strength(int count) {
        return Math.max(0.12, Math.min(1, Math.sqrt(120.0 / Math.max(1, count))));
    }

    @Override
    public void under(Analysis analysis, Pen pen) {
        boolean graph = Show.VISIBILITY_GRAPH.isOn(analysis.view());
        boolean marked = Show.BITANGENTS.isOn(analysis.view());
        Result<Visibility.GraphEdges> result = new Visibility(analysis).graph(graph);
        (whole || !graph ? pen.expect(result, "The visibility graph is being computed") : result.known())
                .ifPresent(edges -> {
                    List<Segment> own = !whole
                            ? edges.bitangents()
                            : marked
                                    ? edges.others()
                                    : Stream.concat(edges.others().stream(), edges.bitangents().stream())
                                            .toList();
                    double strength = strength(own.size());
                    Paint paint = whole ? pen.theme().ink().faded(marked ? 0.3 : 0.5) : Bitangents.paint(pen.theme());
                    double width = whole ? 0.7 : 1.3;
                    pen.group(whole ? "visibility-graph" : "bitangents");
                    pen.segments(
                            own, pen.look().line(paint.faded(Math.sqrt(strength)), width * Math.max(0.45, strength)));
                    pen.legend()
                            .add(
                                    Legend.Mark.LINE,
                                    pen.look().line(paint, width),
                                    String.format(
                                            Locale.ROOT,
                                            "%,d %s",
                                            own.size(),
                                            !whole
                                                    ? "bitangents"
                                                    : marked
                                                            ? "other edges between corners"
                                                            : "edges between corners, with the sides"));
                });
    }

    @Override
    public void over(Analysis analysis, Pen pen) {
        if (whole) {
            new Visibility(analysis)
                    .graph(true)
                    .known()
                    .filter(edges -> edges.vertices().size() <= 300)
                    .ifPresent(edges -> {
                        pen.group("vertices");
                        edges.vertices()
                                .forEach(vertex ->
                                        pen.dot(vertex, 2.4, pen.theme().ink()));
                    });
        }
    }

    @Override
    public void dual(Analysis analysis, Pen pen) {
        if (!whole) {
            Bitangents.drawInDual(analysis, pen);
        }
    }
}
