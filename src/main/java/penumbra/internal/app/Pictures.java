package penumbra.internal.app;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.files.Settings;
import penumbra.internal.app.panes.FigureCanvas;
import penumbra.internal.app.panes.PaneBox;
import penumbra.internal.app.side.BareNumber;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.NoticeBar;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.Display;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Plot;

/** The two panes, either of which can be hidden, and what lies over the first: notices, and the number if need be. */
final class Pictures extends Region {
    private static final double WIDEST_NOTICE = 560;
    private static final double INSET = 8;
    private static final double FIGURE_HEADER = 36;

    private final Display display;
    private final PaneBox primal;
    private final PaneBox dual;
    private final SplitPane panes;
    private final NoticeBar notices;
    private final Label number;
    private @Nullable Region figure;
    private double divider;

    Pictures(Editor editor, Settings settings, PaneBox primal, PaneBox dual) {
        display = editor.display;
        this.primal = primal;
        this.dual = dual;
        divider = settings.number("window.divider", 0.1, 0.9, 0.5);
        panes = new SplitPane(primal, dual);
        panes.setDividerPositions(divider);
        // Only a drag counts. A narrow moment, such as while the window opens, pushes the divider aside as well.
        panes.addEventFilter(MouseEvent.MOUSE_RELEASED, e -> {
            if (e.getTarget() instanceof Node target && isDivider(target)) {
                divider = panes.getDividerPositions()[0];
            }
        });
        notices = new NoticeBar(editor.document, editor.notices);
        number = new BareNumber(editor.number, editor.document);
        List.of(display.sideHidden, display.presenting)
                .forEach(cause -> cause.watch(any -> number.setVisible(!display.showsSide() && figure == null)));
        getChildren().addAll(panes, number, notices);
        display.primalHidden.onChange((was, is) -> showPanes());
        display.dualHidden.onChange((was, is) -> showPanes());
        notices.visibleProperty().addListener((property, was, is) -> requestLayout());
    }

    private static boolean isDivider(Node node) {
        return Stream.of(node, node.getParent())
                .anyMatch(each -> each != null && each.getStyleClass().contains("split-pane-divider"));
    }

    /** Shows a figure in the place of the panes, or with null the panes again. */
    void showFigure(@Nullable Region shown) {
        figure = shown;
        getChildren().set(0, shown == null ? panes : shown);
        number.setVisible(!display.showsSide() && shown == null);
    }

    Node notices() {
        return notices;
    }

    /** The primal's share of the width while both panes show. */
    double divider() {
        return divider;
    }

    void showHeaders(boolean shown) {
        Controls.show(primal.getTop(), shown);
        Controls.show(dual.getTop(), shown);
    }

    private void showPanes() {
        List<Node> wanted = display.primalHidden.get()
                ? List.of(dual)
                : display.dualHidden.get() ? List.of(primal) : List.of(primal, dual);
        panes.getItems().retainAll(wanted);
        wanted.stream()
                .filter(pane -> !panes.getItems().contains(pane))
                .forEach(pane -> panes.getItems().add(wanted.indexOf(pane), pane));
        panes.setDividerPositions(divider);
    }

    @Override
    protected double computeMinHeight(double width) {
        return panes.minHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        return computeMinHeight(width);
    }

    /** The number stands in the row of the axis title, at its far end, and notices stay inside the frame of the plot. */
    @Override
    protected void layoutChildren() {
        if (figure != null) {
            figure.resizeRelocate(0, 0, getWidth(), getHeight());
            placeNotices(getWidth(), new Vec(getWidth() / 2, FIGURE_HEADER));
            return;
        }
        boolean resized = panes.getWidth() != getWidth();
        panes.resizeRelocate(0, 0, getWidth(), getHeight());
        panes.layout();
        if (resized) {
            panes.setDividerPositions(divider);
            panes.layout();
        }
        FigureCanvas first = display.primalHidden.get() ? dual.canvas() : primal.canvas();

        Point2D corner = sceneToLocal(first.localToScene(0, 0));
        Box plot = Plot.area(new Box(0, 0, first.getWidth(), first.getHeight()), display.look());
        double right = corner.getX() + plot.maxX();
        number.autosize();
        number.relocate(
                snapPositionX(right - number.getWidth()),
                snapPositionY(corner.getY() + Math.max(0, plot.minY() - number.getHeight())));
        placeNotices(plot.width(), new Vec(corner.getX() + plot.center().x(), corner.getY() + plot.minY()));
    }

    private void placeNotices(double room, Vec topMiddle) {
        double width = Math.min(notices.prefWidth(-1), Math.min(WIDEST_NOTICE, room - 2 * INSET));
        notices.resizeRelocate(
                snapPositionX(topMiddle.x() - width / 2),
                snapPositionY(topMiddle.y() + INSET),
                snapSizeX(width),
                notices.prefHeight(width));
    }
}
