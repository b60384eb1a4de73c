package penumbra.testing;

import java.util.List;
import java.util.stream.Stream;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.io.SceneReader;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.work.Work;

/** Draws figures, and looks into them. */
public final class Drawn {
    private Drawn() {}

    public static Figure draw(FigurePlan plan, ViewedScene viewed) {
        return Figures.of(plan, viewed, new AnalysisCache(), Work.UNWATCHED);
    }

    /** The items of one type in the groups of this name. */
    public static <T> List<T> items(Figure figure, String name, Class<T> type) {
        return figure.items().stream()
                .map(Item.Group.class::cast)
                .filter(group -> group.name().equals(name))
                .flatMap(group -> group.items().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public static Stream<Item> leaves(List<Item> items) {
        return items.stream()
                .flatMap(item -> item instanceof Item.Group group ? leaves(group.items()) : Stream.of(item));
    }

    public static List<Item.Label> labels(List<Item> items) {
        return leaves(items)
                .filter(Item.Label.class::isInstance)
                .map(Item.Label.class::cast)
                .toList();
    }

    public static List<String> texts(List<Item> items) {
        return labels(items).stream().map(label -> label.text().toString()).toList();
    }

    /** From the top of its capitals to its baseline. */
    public static Box ink(Item.Label label) {
        double width = label.text().width(label.size());
        double left = label.x() - label.anchor() * width;
        return new Box(left, label.y() - 0.72 * label.size(), left + width, label.y());
    }

    /** Two polygons with a triangle and a wall between them, and more keys. */
    public static ViewedScene scene(String keys) {
        return SceneReader.parse("""
                {"format": "penumbra-scene", "version": 2,
                 "p": {"type": "uniform", "region": "POLYGON ((-5 -1, -3 -1, -3 1, -5 1, -5 -1))"},
                 "q": {"type": "uniform", "region": "POLYGON ((3 -1.2, 5 -1.5, 5.4 0.8, 3.4 1.5, 3 -1.2))"},
                 "obstacles": ["LINESTRING (0 -3, 1 -2.5)", "POLYGON ((-1 0, 1 0, 0 1.5, -1 0))"],
                 "view": {"primal": [-6, -4, 6, 4], "probe": {"point": [0, -0.5], "angle": 0}},
                """ + keys + "}", warning -> {
            throw new AssertionError(warning);
        });
    }
}
