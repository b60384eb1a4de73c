package penumbra.internal.app.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.OpenFigure;
import penumbra.internal.io.Json;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.PlotPlan;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.overlays.Overlay;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Look;

/** The menu of each panel: its switches, its annotations and its place. It hangs on a button, and opens on a right-click. */
final class PanelMenus {
    private final Editor editor;
    private final OpenFigure figure;
    private final Function<ViewKind, FigurePlan.PanelPlan> fromWindow;
    private final Supplier<Optional<PlotPlan>> plottable;

    /** @param fromWindow gives a panel with the view or the sweep that the window has */
    PanelMenus(
            Editor editor,
            Function<ViewKind, FigurePlan.PanelPlan> fromWindow,
            Supplier<Optional<PlotPlan>> plottable) {
        this.editor = editor;
        this.figure = editor.figure;
        this.fromWindow = fromWindow;
        this.plottable = plottable;
    }

    static String caption(ViewKind kind) {
        return switch (kind) {
            case RELIEF -> "Density in 3-D";
            case BOUNDS -> "Error bounds";
            default ->
                Json.word(kind).substring(0, 1).toUpperCase(Locale.ROOT)
                        + Json.word(kind).substring(1);
        };
    }

    /** One item for each kind of panel that there can be now. */
    List<MenuItem> kinds(Consumer<FigurePlan.PanelPlan> chosen) {
        return Stream.of(ViewKind.values())
                .filter(kind -> kind != ViewKind.BOTH)
                .map(kind -> item(
                        kind == ViewKind.PLOT ? plotCaption() : caption(kind),
                        kind != ViewKind.PLOT || plottable.get().isPresent(),
                        () -> chosen.accept(fromWindow.apply(kind))))
                .toList();
    }

    private String plotCaption() {
        return plottable
                .get()
                .map(plot -> plot.vary().equals(PlotPlan.PATH)
                        ? "Plot of P along q’s path"
                        : "Plot of P over " + plot.vary())
                .orElse("Plot of P (open a sweep first)");
    }

    /** A button for each panel, and one to add another. */
    List<Node> chips(List<ViewKind> kinds) {
        List<Node> chips = new ArrayList<>();
        for (int i = 0; i < kinds.size(); i++) {
            int index = i;
            chips.add(menuButton("export-panel-" + (i + 1), caption(kinds.get(i)), () -> items(index)));
        }
        MenuButton add = menuButton(
                "export-add-panel",
                "Add",
                () -> kinds(panel -> changePanels("Add panel", panels -> panels.add(panel))));
        add.getStyleClass().add("flat");
        add.setDisable(kinds.size() >= FigurePlan.MOST_PANELS);
        chips.add(add);
        return chips;
    }

    /** Its items are made as it opens. */
    static MenuButton menuButton(String id, String text, Supplier<List<MenuItem>> items) {
        MenuButton button = new MenuButton(text);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setOnShowing(e -> button.getItems().setAll(items.get()));
        return button;
    }

    private void changePanels(String step, Consumer<List<FigurePlan.PanelPlan>> change) {
        editor.annotator.picked.set(Optional.empty());
        figure.rearrange(step, plan -> {
            List<FigurePlan.PanelPlan> panels = new ArrayList<>(plan.panels());
            change.accept(panels);
            return plan.withPanels(panels);
        });
    }

    MenuItem item(String text, boolean enabled, Runnable action) {
        MenuItem item = Controls.item(text, () -> editor.notices.perform(action));
        item.setDisable(!enabled);
        return item;
    }

    private MenuItem check(String text, boolean on, int index, UnaryOperator<FigurePlan.PanelPlan> flip) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(on);
        item.setOnAction(e -> editor.notices.perform(() -> change(index, flip)));
        return item;
    }

    private void change(int index, UnaryOperator<FigurePlan.PanelPlan> change) {
        figure.edit("Change panel", plan -> plan.withPanel(index, change));
    }

    List<MenuItem> items(int index) {
        FigurePlan plan = figure.plan.get().orElseThrow();
        FigurePlan.PanelPlan panel = plan.panels().get(index);
        FigurePlan.PanelPlan window = fromWindow.apply(panel.kind());
        boolean plot = panel.kind() == ViewKind.PLOT;
        List<MenuItem> items = new ArrayList<>();
        Stream.of(switches(plan, index), annotations(panel, index))
                .filter(menu -> !menu.getItems().isEmpty())
                .forEach(items::add);
        items.add(
                plot
                        ? item(
                                "Take the window’s sweep",
                                window.plot() != null && !window.plot().equals(panel.plot()),
                                () -> change(index, own -> own.withPlot(window.plot())))
                        : item(
                                "Take the window’s view",
                                !Objects.equals(panel.view(), window.view()),
                                () -> change(index, own -> own.withView(window.view()))));
        items.add(item(
                "Move forward",
                index > 0,
                () -> changePanels("Move panel", all -> Collections.swap(all, index, index - 1))));
        items.add(
                item("Remove", plan.panels().size() > 1, () -> changePanels("Remove panel", all -> all.remove(index))));
        return items;
    }

    private Menu switches(FigurePlan plan, int index) {
        FigurePlan.PanelPlan panel = plan.panels().get(index);
        View view = Objects.requireNonNullElse(panel.view(), editor.document.view());
        Menu menu = new Menu("Show");
        for (Show show : Show.values()) {
            boolean dual = show.overlay().group() == Overlay.Group.DUAL;
            boolean here = switch (panel.kind()) {
                case PRIMAL ->
                    !dual && (show != Show.FRAME || Figures.look(plan).has(Look.Extra.AXES));
                case DUAL -> dual || show == Show.SIGHT_LINES;
                case PROFILE -> show == Show.ANNULI || show == Show.PICKED;
                default -> false;
            };
            if (here && show.overlay().applies(editor.document.shown().scene(), view)) {
                menu.getItems()
                        .add(check(
                                show.overlay().caption(),
                                show.isOn(view),
                                index,
                                own -> own.withView(show.set(view, !show.isOn(view)))));
            }
        }
        return menu;
    }

    private Menu annotations(FigurePlan.PanelPlan panel, int index) {
        List<Annotation> all = editor.document.scene().artwork().annotations();
        Menu menu = new Menu("Annotations");
        for (int i = 0; i < all.size(); i++) {
            int place = i;
            boolean shown = panel.labels().shows(i, all.get(i));
            Annotation drawn = all.get(i).withFigureOnly(false);
            if (drawn.isIn(panel.kind()) || panel.kind() == ViewKind.STACK && drawn.piercesStack()) {
                String text =
                        all.get(i).wording().text().replaceAll("[$\\\\]", "").replace('\n', ' ');
                menu.getItems()
                        .add(check(
                                Json.word(all.get(i).type()) + " "
                                        + (text.length() > 40 ? text.substring(0, 39) + "…" : text),
                                shown,
                                index,
                                own -> own.withLabels(own.labels().showing(place, !shown))));
            }
        }
        return menu;
    }
}
