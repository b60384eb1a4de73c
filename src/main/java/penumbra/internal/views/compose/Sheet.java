package penumbra.internal.views.compose;

import java.util.List;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Magnifier;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Viewport;

/**
 * A figure with the places of its panels, for an editor to take hold of.
 *
 * @param columns how many panels stand in a row
 */
public record Sheet(Figure figure, List<Cell> cells, int columns) {
    /**
     * One panel as it was drawn.
     *
     * @param page its part of the figure, with its axes and its legend
     */
    public record Cell(ViewKind kind, View view, Box page, Look look, Panel panel) {
        /** Where its parts are on a screen. The items stay behind, as the figure holds them. */
        public Cell magnified(Magnifier by) {
            Panel large = new Panel(
                    List.of(),
                    new Viewport(
                            panel.viewport().world(), by.of(panel.viewport().area())),
                    panel.legend(),
                    panel.legendRows(),
                    panel.dragTargets().stream()
                            .map(target -> target.magnified(by))
                            .toList(),
                    panel.complaints(),
                    at -> Focus.NONE,
                    panel.marker());
            return new Cell(
                    kind,
                    view,
                    by.of(page),
                    look.withFont(Math.max(3, Math.min(100, look.font() * by.scale()))),
                    large);
        }
    }

    public List<Panel> panels() {
        return cells.stream().map(Cell::panel).toList();
    }
}
