package penumbra.internal.app;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import penumbra.internal.app.model.LiveProbability;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.panes.DualPane;
import penumbra.internal.app.panes.FigureCanvas;
import penumbra.internal.app.panes.PrimalPane;
import penumbra.internal.app.side.BareNumber;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.NoticeBar;
import penumbra.internal.scene.Box;
import penumbra.internal.views.primal.PrimalView;

/** The two panes, either of which can be hidden, and what lies over the first: notices, and the number if need be. */
final class Pictures extends Region {
    private static final double WIDEST_NOTICE = 560;
    private static final double INSET = 8;

    private final Workspace workspace;
    private final PrimalPane primal;
    private final DualPane dual;
    private final SplitPane panes;
    private final NoticeBar notices;
    private final Label number;
    private double divider;

    Pictures(Workspace workspace, PrimalPane primal, DualPane dual, LiveProbability live) {
        this.workspace = workspace;
        this.primal = primal;
        this.dual = dual;
        divider = workspace.settings.number("window.divider", 0.1, 0.9, 0.5);
        panes = new SplitPane(primal, dual);
        panes.setDividerPositions(divider);
        // Only a drag counts. A narrow moment, such as while the window opens, pushes the divider aside as well.
        panes.addEventFilter(MouseEvent.MOUSE_RELEASED, e -> {
            if (e.getTarget() instanceof Node target && isDivider(target)) {
                divider = panes.getDividerPositions()[0];
            }
        });
        notices = new NoticeBar(workspace);
        number = new BareNumber(workspace, live);
        number.visibleProperty().bind(workspace.sideHidden.or(workspace.presenting));
        getChildren().addAll(panes, number, notices);
        workspace.primalHidden.addListener((property, was, is) -> showPanes());
        workspace.dualHidden.addListener((property, was, is) -> showPanes());
        notices.visibleProperty().addListener((property, was, is) -> requestLayout());
    }

    private static boolean isDivider(Node node) {
        return Stream.of(node, node.getParent())
                .anyMatch(each -> each != null && each.getStyleClass().contains("split-pane-divider"));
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
        List<Node> wanted = workspace.primalHidden.get()
                ? List.of(dual)
                : workspace.dualHidden.get() ? List.of(primal) : List.of(primal, dual);
        panes.getItems().retainAll(wanted);
        wanted.stream()
                .filter(pane -> !panes.getItems().contains(pane))
                .forEach(pane -> panes.getItems().add(wanted.indexOf(pane), pane));
        panes.setDividerPositions(divider);
        primal.canvas().repaint();
        dual.canvas().repaint();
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
        boolean resized = panes.getWidth() != getWidth();
        panes.resizeRelocate(0, 0, getWidth(), getHeight());
        panes.layout();
        if (resized) {
            panes.setDividerPositions(divider);
            panes.layout();
        }
        FigureCanvas first = workspace.primalHidden.get() ? dual.canvas() : primal.canvas();

        Point2D corner = sceneToLocal(first.localToScene(0, 0));
        Box plot = PrimalView.viewport(
                        workspace.document.scene(), workspace.document.view(), first.page(), workspace.look())
                .area();
        double right = corner.getX() + plot.maxX();
        number.autosize();
        number.relocate(
                snapPositionX(right - number.getWidth()),
                snapPositionY(corner.getY() + Math.max(0, plot.minY() - number.getHeight())));
        double width = Math.min(notices.prefWidth(-1), Math.min(WIDEST_NOTICE, plot.width() - 2 * INSET));
        notices.resizeRelocate(
                snapPositionX(corner.getX() + plot.center().x() - width / 2),
                snapPositionY(corner.getY() + plot.minY() + INSET),
                snapSizeX(width),
                notices.prefHeight(width));
    }
}
