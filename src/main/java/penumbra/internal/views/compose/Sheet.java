package penumbra.internal.views.compose;

import java.util.List;
import penumbra.internal.figure.Figure;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;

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
    public record Cell(ViewKind kind, View view, Box page, Look look, Panel panel) {}

    public List<Panel> panels() {
        return cells.stream().map(Cell::panel).toList();
    }
}
