package penumbra.internal.app.annotate;

import javafx.css.PseudoClass;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.tools.AnnotationTool;
import penumbra.internal.editor.tools.Annotator;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.editor.tools.Toolbox;
import penumbra.internal.io.Json;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Wording;

/** The toolbar's one button for annotating, which takes the name of the tool in hand. */
public final class AnnotateMenu extends MenuButton {
    private final Notices notices;

    public AnnotateMenu(Document document, Toolbox toolbox, Notices notices) {
        super("Annotate");
        this.notices = notices;
        Annotator annotator = toolbox.annotator();
        Controls.tipped(this, "Labels, marks, arrows and styles, for a figure");
        setId("annotate");
        getStyleClass().add("flat");
        for (AnnotationTool each : AnnotationTool.values()) {
            add(Json.word(each), each.caption(), () -> toolbox.annotate(each));
        }
        getItems().add(new SeparatorMenuItem());
        add("hull", "Outline the hull of P₁ and P₂", () -> annotator.add("Outline hull", Annotation.Type.HULL));
        MenuItem coordinates = add(
                "coordinates",
                "Show the pinned line’s coordinates",
                () -> annotator.add("Show coordinates", Annotation.Type.COORDINATES, Anchor.PROBE));
        MenuItem restyle = add("style", "Style of the selection", annotator::restyle);
        MenuItem unhide = add("unhide", "Bring back hidden labels", annotator::unhide);
        setOnShowing(e -> {
            coordinates.setDisable(document.view().probe() == null);
            restyle.setDisable(!annotator.canRestyle());
            unhide.setDisable(annotator.artwork().labels().values().stream().noneMatch(Wording::hidden));
        });
        document.watchLimits(() -> Controls.show(this, toolbox.offers(ToolKind.ANNOTATE)));
        toolbox.onToolChange(() -> {
            boolean on = toolbox.kind.get() == ToolKind.ANNOTATE;
            setText(on ? annotator.tool.get().title() : "Annotate");
            pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), on);
        });
    }

    private MenuItem add(String id, String text, Runnable action) {
        MenuItem item = Controls.item(text, () -> notices.perform(action));
        item.setId("annotate-" + id);
        getItems().add(item);
        return item;
    }
}
