package penumbra.internal.editor.controls;

import java.util.List;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;

/** A tab of the dual pane. */
public record DualTab(ViewKind kind, String caption, String tip) {
    /** In the order of the keys 1 to 5. */
    public static final List<DualTab> ALL = List.of(
            new DualTab(ViewKind.DUAL, "Lines", "The light, the stabbing partition and the hourglasses (1)"),
            new DualTab(ViewKind.LAYERS, "Layers", "The layers of maximal segments, and their seams (2)"),
            new DualTab(ViewKind.STACK, "3-D", "The layers pulled apart (3)"),
            new DualTab(ViewKind.GRAPH, "Graph", "How the layers connect (4)"),
            new DualTab(ViewKind.PROFILE, "Profile", "A Gaussian and its step function (5)"));

    /** One sentence that says what a view shows. */
    public static String sentence(ViewKind kind, ViewedScene viewed) {
        return switch (kind) {
            case DUAL, PRIMAL, BOTH ->
                Show.LIGHT.isDrawn(viewed.scene(), viewed.view())
                        ? "Each point is a line on the left: gold if p sees q, pale if unlikely."
                        : "Each point is a line on the left.";
            case LAYERS -> "Obstacles cut lines into segments; those with the same ends form a layer.";
            case STACK -> "The layers, pulled apart: a line has one segment in each that it pierces.";
            case GRAPH -> "Each box is a layer, linked to those that it meets along a seam.";
            case PROFILE -> "A Gaussian, and the disks that stand in for it.";
            case RELIEF -> "A density, and its stack of polygons.";
            case BOUNDS -> "Steps within a distance, or within a factor.";
            case PLOT -> "The probability as one quantity varies.";
        };
    }
}
