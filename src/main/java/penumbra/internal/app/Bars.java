package penumbra.internal.app;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import org.controlsfx.control.StatusBar;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.annotate.AnnotateMenu;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Field;
import penumbra.internal.app.ui.Icons;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.editor.commands.EditCommands;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Hover;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.editor.tools.Toolbox;
import penumbra.internal.figure.Typesetter;
import penumbra.internal.io.Json;
import penumbra.internal.lessons.Allowance;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.work.Delay;
import penumbra.internal.work.Lane;

/** The toolbar and the status bar. */
final class Bars {
    private static final int MOST_SIDES = 1000;

    private Bars() {}

    static ToolBar tools(MainWindow window) {
        Toolbox toolbox = window.editor().toolbox;
        Document document = window.editor().document;
        ToolBar bar = new ToolBar();
        for (ToolKind kind : ToolKind.common()) {
            Node button = tool(toolbox, kind);
            toolbox.watchOffer(() -> Controls.show(button, toolbox.isAtHand(kind)));
            bar.getItems().add(button);
        }
        bar.getItems().addAll(moreTools(toolbox), new AnnotateMenu(document, toolbox, window.editor().notices));
        loadTypesetterEarly(toolbox, window.editor().notices);
        Button undo = history(window.editor(), window.editor().commands.undo(), Document.History::undo);
        Button redo = history(window.editor(), window.editor().commands.redo(), Document.History::redo);
        ToggleButton snap = Controls.tipped(
                new ToggleButton("Snap", Icons.of("snap")),
                "Snap to what Edit ▸ Snap to lists. Hold Ctrl (⌘ on a Mac) to suspend it.");
        snap.setId("snap");
        snap.getStyleClass().add("flat");
        Controls.bind(snap.selectedProperty(), toolbox.snapping);
        Button export = Controls.button(
                "Export…",
                "Compose a figure, and export it as SVG, PDF, PNG, TikZ or Ipe",
                "export",
                () -> window.editor().notices.perform(window::export));
        export.getStyleClass().remove("flat");
        Button examples = Controls.button(
                "Examples", "Open one of the built-in scenes", "examples", window.files()::showExamples);
        document.watchLimits(() -> {
            Controls.show(examples, document.state().mode().allowance().equals(Allowance.ALL));
            Controls.show(
                    export,
                    document.allows(StepTool.ANALYSES)
                            && window.editor().figure.plan.get().isEmpty());
        });
        window.editor()
                .figure
                .plan
                .watch(plan -> Controls.show(export, plan.isEmpty() && document.allows(StepTool.ANALYSES)));
        bar.getItems()
                .addAll(
                        new Separator(Orientation.VERTICAL),
                        undo,
                        redo,
                        new Separator(Orientation.VERTICAL),
                        snap,
                        options(toolbox, window.editor().notices),
                        Controls.spacer(),
                        examples,
                        export);
        return bar;
    }

    /** What these tools draw is labelled in LaTeX, whose fonts can load while the hand is on its way. */
    private static void loadTypesetterEarly(Toolbox toolbox, Notices notices) {
        Lane lane = notices.lane("typesetter");
        Runnable load = () -> {
            if (toolbox.isAtHand(ToolKind.POINT) || toolbox.kind.get().drawsInDual()) {
                lane.submit(work -> List.of("a", "a^*", "x", "y", "\\alpha", "\\beta")
                        .forEach(latex -> Typesetter.typeset(latex, false)));
            }
        };
        toolbox.watchOffer(load);
        toolbox.kind.onChange(load);
    }

    /** One button for the rarer tools, which takes the name of the one in hand. */
    private static MenuButton moreTools(Toolbox toolbox) {
        MenuButton more = Controls.tipped(new MenuButton("More"), "More drawing tools");
        more.setId("more-tools");
        more.getStyleClass().add("flat");
        more.setFocusTraversable(false);
        Predicate<ToolKind> rare = kind -> !kind.key().isEmpty() && toolbox.offers(kind) && !toolbox.isAtHand(kind);
        for (ToolKind kind : EnumSet.range(ToolKind.SOLID, ToolKind.LINE)) {
            MenuItem item = Controls.item(
                    kind.title() + " (" + kind.key() + "): "
                            + Character.toLowerCase(kind.purpose().charAt(0))
                            + kind.purpose().substring(1),
                    () -> toolbox.kind.set(kind));
            item.setId((ToolKind.common().contains(kind) ? "more-" : "tool-") + Json.word(kind));
            item.setGraphic(Icons.of(Json.word(kind)));
            more.getItems().add(item);
            toolbox.watchOffer(() -> item.setVisible(rare.test(kind)));
        }
        toolbox.watchOffer(
                () -> Controls.show(more, Stream.of(ToolKind.values()).anyMatch(rare)));
        toolbox.kind.onChange((was, is) -> {
            more.setText(rare.test(is) ? is.title() : "More");
            more.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), rare.test(is));
        });
        return more;
    }

    /** The options of the tool in hand; none for the select tool. */
    private static Node options(Toolbox toolbox, Notices notices) {
        Field sides = Field.whole("sides", "the number of sides", 3, MOST_SIDES, toolbox.sides::set, notices::report);
        sides.setPrefColumnCount(3);
        sides.show(toolbox.sides.get());
        Node regular = Controls.row(Controls.label("Sides", "muted"), sides);
        CheckBox keep =
                Controls.tipped(new CheckBox("Keep tool"), "Stay with this tool after each shape, until Escape");
        keep.setId("keep-tool");
        Controls.bind(keep.selectedProperty(), toolbox.keeping);
        Runnable show = () -> {
            Controls.show(regular, toolbox.kind.get() == ToolKind.REGULAR);
            Controls.show(keep, toolbox.kind.get().repeats());
        };
        toolbox.kind.onChange((was, is) -> show.run());
        show.run();
        return Controls.row(keep, regular);
    }

    private static ToggleButton tool(Toolbox toolbox, ToolKind kind) {
        ToggleButton button = Controls.tipped(
                new ToggleButton(kind.title(), Icons.of(Json.word(kind))), kind.purpose() + " (" + kind.key() + ")");
        button.setId("tool-" + Json.word(kind));
        button.getStyleClass().add("flat");
        button.setFocusTraversable(false);
        button.setSelected(toolbox.kind.get() == kind);
        button.setOnAction(e -> {
            toolbox.kind.set(kind);
            button.setSelected(true);
        });
        toolbox.kind.onChange((was, is) -> button.setSelected(is == kind));
        return button;
    }

    private static Button history(
            Editor editor, Command command, Function<Document.History, Document.@Nullable Step> next) {
        String id = command.text().toLowerCase(Locale.ROOT);
        Button button = Controls.button("", command.text(), id, () -> editor.notices.perform(command.action()));
        button.setGraphic(Icons.of(id));
        button.setAccessibleText(command.text());
        button.setFocusTraversable(false);
        editor.document.watch(state -> {
            button.getTooltip().setText(EditCommands.stepText(command.text(), next.apply(state.history())));
            button.setDisable(!command.enabled().getAsBoolean());
        });
        return button;
    }

    static StatusBar status(Hover hover) {
        StatusBar bar = new StatusBar();
        bar.setId("status");
        hover.hint.watch(bar::setText);
        Label position = Controls.label("", "muted");
        // Text is slow to lay out, and cannot be read faster than this.
        hover.position.onChange(new Delay(UiThread.INSTANCE, 80, () -> position.setText(hover.position.get()))::start);
        bar.getRightItems().add(Controls.row(position));
        return bar;
    }
}
