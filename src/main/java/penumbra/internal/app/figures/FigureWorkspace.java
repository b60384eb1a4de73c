package penumbra.internal.app.figures;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.panes.FigurePane;
import penumbra.internal.editor.state.OpenFigure;
import penumbra.internal.editor.state.Preferences;
import penumbra.internal.export.Format;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.ViewKind;

/** Puts the open figure in the place of the panes and its settings in the side panel, and exports it. */
public final class FigureWorkspace {
    public final FigurePane pane;

    private final Editor editor;
    private final OpenFigure figure;
    private final FilePicker picker;
    private final Supplier<String> baseName;
    private final NewFigures drafts;
    private final FigureExports exports;
    private final FigureBox box;
    private final MotionForm motion;
    private final ScrollPane scroll = new ScrollPane();
    private final Node settings;
    private int offered;

    /** The name of the figure that was open last. */
    private String recent = "";

    /**
     * @param baseName gives the scene's name, for files
     * @param sweep gives the sweep that is open in the window
     */
    public FigureWorkspace(
            Window owner,
            Editor editor,
            Preferences preferences,
            FilePicker picker,
            Supplier<String> baseName,
            Supplier<Optional<Sweep>> sweep) {
        this.editor = editor;
        this.picker = picker;
        this.baseName = baseName;
        figure = editor.figure;
        pane = editor.addFigurePane();
        drafts = new NewFigures(editor, preferences, sweep);
        exports = new FigureExports(editor, owner, preferences);
        PanelMenus menus = new PanelMenus(editor, drafts::panel, drafts::plottable);
        box = new FigureBox(editor, pane, drafts, menus);
        motion = new MotionForm(editor, pane, drafts);
        PageForm page = new PageForm(figure, editor.notices, editor.document, menus, plan -> {
            scroll.setContent(motion);
            // The ticked box is gone with its page, and the keyboard would pass to the name.
            box.canvas.requestFocus();
            return plan.withFilm(drafts.motions(plan).get(0));
        });
        settings = settings(page, new DetailsForm(figure, editor.notices, editor.document));
        figure.plan.onChange((was, is) -> is.ifPresent(plan -> {
            recent = plan.name();
            if (offered != figure.opened()) {
                offered = figure.opened();
                editor.annotator.picked.set(Optional.empty());
            }
        }));
    }

    private Node settings(Node page, Node details) {
        scroll.setContent(page);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinHeight(0);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        List<Choice<Node>> pages =
                List.of(new Choice<>(page, "Figure"), new Choice<>(details, "Details"), new Choice<>(motion, "Motion"));
        VBox all = new VBox(
                Controls.segments("export-page", pages, scroll.contentProperty(), scroll::setContent),
                scroll,
                buttons());
        all.getStyleClass().addAll("section", "figure-settings");
        return all;
    }

    private Node buttons() {
        Button save = Controls.button(
                "Export…",
                "Write the figure in each of its formats",
                "export-save",
                () -> editor.notices.perform(this::export));
        save.getStyleClass().remove("flat");
        MenuButton copy =
                new MenuButton("Copy", null, copyItem("As a picture", Format.PNG), copyItem("As TikZ", Format.TIKZ));
        copy.setId("export-copy");
        copy.getStyleClass().add("flat");
        HBox idle = Controls.row(copy, Controls.spacer(), save);
        pane.drawn.watch(drawn -> idle.setDisable(drawn.known().isEmpty()));
        ProgressBar bar = new ProgressBar();
        HBox working = Controls.row(
                bar,
                Controls.spacer(),
                Controls.button("Cancel", "Stop, and write nothing", "export-cancel", exports::cancel));
        exports.progress.watch(progress -> {
            bar.setProgress(progress.orElse(0.0));
            Controls.show(working, progress.isPresent());
            Controls.show(idle, progress.isEmpty());
        });
        return new VBox(idle, working);
    }

    private MenuItem copyItem(String text, Format format) {
        return Controls.item(
                text,
                () -> editor.notices.perform(
                        () -> figure.plan.get().ifPresent(plan -> exports.copy(plan, pane.frame.get(), format))));
    }

    /** What takes the place of the panes. */
    public Region picture() {
        return box;
    }

    public Node canvas() {
        return box.canvas;
    }

    /** What goes into the side panel. */
    public Node settings() {
        return settings;
    }

    /** Opens the scene's figure that was open last, or its first, or else a draft of what the panes show. */
    public void open() {
        List<FigurePlan> kept = editor.document.scene().artwork().figures();
        open(kept.stream()
                .filter(each -> each.name().equals(recent))
                .findFirst()
                .or(() -> kept.stream().findFirst())
                .orElseGet(drafts::ofScreen));
    }

    /** Opens a draft of the primal over the plot of the window's sweep. */
    public void openWithPlot() {
        open(drafts.of(List.of(drafts.panel(ViewKind.PRIMAL), drafts.panel(ViewKind.PLOT))));
    }

    private void open(FigurePlan plan) {
        editor.toolbox.putDown();
        editor.display.presenting.set(false);
        editor.display.sideHidden.set(false);
        figure.open(plan);
    }

    /** Asks where to write the open figure. With none open, it opens one. */
    public void export() {
        figure.plan.get().ifPresentOrElse(this::export, this::open);
    }

    private void export(FigurePlan plan) {
        String extension = plan.files().formats().get(0);
        String name = plan.name().matches("|figure(-\\d+)?")
                ? baseName.get() + "-" + (plan.name().isEmpty() ? "figure" : plan.name())
                : plan.name();
        picker.save("Export the figure", name, extension).ifPresent(file -> {
            drafts.remember(plan);
            exports.write(plan, file);
        });
    }

    /** Writes the same files as last time without a question, or else does as {@link #export}. */
    public void exportAgain() {
        if (!exports.again()) {
            export();
        }
    }
}
