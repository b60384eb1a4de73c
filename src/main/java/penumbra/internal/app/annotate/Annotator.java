package penumbra.internal.app.annotate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Selection;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.panes.DualPane;
import penumbra.internal.app.panes.PrimalPane;
import penumbra.internal.app.tools.ToolKind;
import penumbra.internal.app.tools.Toolbox;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.edit.Annotated;
import penumbra.internal.io.Json;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.Wording;

/** The annotating tool in hand, what is picked, and the commands that need no pointer. For the UI thread only. */
public final class Annotator {
    final ObjectProperty<AnnotationTool> tool = new SimpleObjectProperty<>(AnnotationTool.ARRANGE);
    final ObjectProperty<Optional<Picked>> picked = new SimpleObjectProperty<>(Optional.empty());

    private final Workspace workspace;
    private final Document document;
    private final Toolbox toolbox;
    private final AnnotationPanel panel;
    private final List<PaneHand> hands;

    public Annotator(Workspace workspace, Toolbox toolbox, PrimalPane primal, DualPane dual) {
        this.workspace = workspace;
        this.document = workspace.document;
        this.toolbox = toolbox;
        panel = new AnnotationPanel(workspace, this);
        hands = List.of(
                new PaneHand(workspace, this, primal, primal.canvas(), () -> ViewKind.PRIMAL),
                new PaneHand(workspace, this, dual, dual.canvas(), workspace.dualKind::get));
        toolbox.kind.addListener(
                (property, was, is) -> picked.set(picked.get().filter(any -> is == ToolKind.ANNOTATE)));
        document.changes().addListener((property, was, is) -> {
            boolean renumbered = is.scene().artwork().annotations().size()
                            < was.scene().artwork().annotations().size()
                    || is.scene().obstacles().size() != was.scene().obstacles().size();
            boolean another = was.origin().saved() != is.origin().saved() && was.scene() != is.scene();
            if (renumbered
                    || another
                    || !is.selection().equals(was.selection())
                            && !is.selection().parts().isEmpty()) {
                picked.set(Optional.empty());
            }
        });
    }

    /** Shown in the inspector's place while something is picked. */
    public Node panel() {
        return panel;
    }

    /** Delete removes what is picked. Escape gives up a drag, or else lets go. */
    public void install(javafx.scene.Scene window) {
        window.addEventFilter(KeyEvent.KEY_PRESSED, e -> {
            if (e.isConsumed() || window.getFocusOwner() instanceof TextInputControl) {
                return;
            }
            if (e.getCode() == KeyCode.ESCAPE && hands.stream().anyMatch(PaneHand::cancel)) {
                e.consume();
            } else if (e.getCode() == KeyCode.ESCAPE && (isOn() || picked.get().isPresent())) {
                picked.set(Optional.empty());
                toolbox.kind.set(ToolKind.SELECT);
                e.consume();
            } else if ((e.getCode() == KeyCode.DELETE || e.getCode() == KeyCode.BACK_SPACE) && label().isPresent()) {
                workspace.attempt(this::remove);
                e.consume();
            }
        });
    }

    boolean isOn() {
        return toolbox.kind.get() == ToolKind.ANNOTATE;
    }

    /** Whether the user's own labels can be dragged without a tool. A lesson's are not in a student's way. */
    boolean isAtHand() {
        return toolbox.kind.get() == ToolKind.SELECT && !document.isLent();
    }

    Optional<Annotated> label() {
        return picked.get().map(Picked::label);
    }

    private void take(AnnotationTool next) {
        tool.set(next);
        picked.set(Optional.empty());
        toolbox.annotationHint.set(next.hint());
        toolbox.kind.set(ToolKind.ANNOTATE);
        document.select(Selection.NONE);
        workspace.hint.set(next.hint());
    }

    void pick(Picked what) {
        document.select(Selection.NONE);
        picked.set(Optional.of(what));
    }

    void type() {
        workspace.sideHidden.set(false);
        panel.focusText();
    }

    void edit(String name, UnaryOperator<Artwork> change) {
        document.edit(
                name, document.scene().withArtwork(change.apply(document.scene().artwork())));
    }

    void remove() {
        label().ifPresent(
                        label -> edit(label.index().isPresent() ? "Delete annotation" : "Hide label", label::removed));
        picked.set(Optional.empty());
    }

    private void add(String name, Annotation.Type type, Anchor... anchors) {
        edit(name, artwork -> artwork.plus(List.of(Annotation.of(type, ViewKind.PRIMAL, "", List.of(anchors)))));
        pick(Picked.of(
                new Annotated.Own(
                        ViewKind.PRIMAL,
                        document.scene().artwork().annotations().size() - 1),
                ""));
    }

    private Optional<Anchor> selectedObject() {
        return Optional.ofNullable(document.selection().only())
                .map(part -> part.asPosition().<Part>map(PositionPart::point).orElse(part))
                .flatMap(AnchorPicker::object);
    }

    public boolean canRestyle() {
        return selectedObject().isPresent();
    }

    /** Opens the panel on the selected object. */
    public void restyle() {
        workspace.sideHidden.set(false);
        selectedObject().map(Picked::of).ifPresent(this::pick);
    }

    private static Artwork unhidden(Artwork artwork) {
        Map<Artwork.LabelKey, Wording> labels = new LinkedHashMap<>(artwork.labels());
        labels.replaceAll((key, wording) -> wording.withHidden(false));
        return artwork.withLabels(labels);
    }

    /** The toolbar's one button, which takes the name of the tool in hand. */
    public MenuButton button() {
        MenuButton button =
                Controls.tipped(new MenuButton("Annotate"), "Labels, marks, arrows and styles, for a figure");
        button.setId("annotate");
        button.getStyleClass().add("flat");
        for (AnnotationTool each : AnnotationTool.values()) {
            button.getItems().add(item(Json.word(each), each.caption(), () -> take(each)));
        }
        MenuItem coordinates = item(
                "coordinates",
                "Show the pinned line’s coordinates",
                () -> add("Show coordinates", Annotation.Type.COORDINATES, Anchor.PROBE));
        MenuItem restyle = item("style", "Style of the selection", this::restyle);
        MenuItem unhide = item("unhide", "Bring back hidden labels", () -> edit("Show labels", Annotator::unhidden));
        button.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("hull", "Outline the hull of P₁ and P₂", () -> add("Outline hull", Annotation.Type.HULL)),
                        coordinates,
                        restyle,
                        unhide);
        button.setOnShowing(e -> {
            coordinates.setDisable(document.view().probe() == null);
            restyle.setDisable(!canRestyle());
            unhide.setDisable(
                    document.scene().artwork().labels().values().stream().noneMatch(Wording::hidden));
        });
        InvalidationListener show = change -> {
            button.setText(toolbox.kind.get() == ToolKind.ANNOTATE ? tool.get().title() : "Annotate");
            button.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), isOn());
        };
        toolbox.kind.addListener(show);
        tool.addListener((property, was, is) -> show.invalidated(property));
        return button;
    }

    private MenuItem item(String id, String text, Runnable action) {
        MenuItem item = Controls.item(text, () -> workspace.perform(action));
        item.setId("annotate-" + id);
        return item;
    }
}
