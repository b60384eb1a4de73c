package penumbra.internal.app.annotate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Field;
import penumbra.internal.edit.Annotated;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.editor.tools.Annotator;
import penumbra.internal.editor.tools.Picked;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.io.Json;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.Wording;
import penumbra.internal.views.page.Plate;

/** The text and the appearance of what is picked. Each change is one undo step. */
public final class AnnotationPanel extends VBox {
    /** A chosen fill lets the picture beneath show through. */
    private static final String TRANSLUCENT = "66";

    private final Notices notices;
    private final Document document;
    private final Annotator annotator;
    private final Label title = Controls.label("", "heading");
    private final VBox form = new VBox();
    private final List<Consumer<Scene>> viewers = new ArrayList<>();
    private @Nullable Field text;
    private boolean showing;
    private @Nullable Refused refused;

    /** Text that was typed over a label's stored text and refused. It is offered again when that label is next picked. */
    private record Refused(Annotated label, String stored, String typed) {}

    public AnnotationPanel(Document document, Annotator annotator, Notices notices) {
        this.notices = notices;
        this.document = document;
        annotator.setTypist(this::focusText);
        this.annotator = annotator;
        setId("annotation");
        getStyleClass().addAll("section", "annotation");
        form.getStyleClass().add("form");
        title.setId("annotation-title");
        Controls.show(this, false);
        annotator.picked.onChange((was, is) -> {
            viewers.clear();
            form.getChildren().clear();
            text = null;
            is.ifPresent(this::build);
            Controls.show(this, is.isPresent());
            refresh();
            is.ifPresent(this::offerRefused);
        });
        document.onState((was, is) -> refresh());
    }

    private void offerRefused(Picked picked) {
        if (text != null
                && refused != null
                && refused.label.equals(picked.label())
                && refused.stored.equals(text.getText())) {
            text.setText(refused.typed);
            text.commit();
        }
    }

    private void focusText() {
        applyCss();
        if (text != null) {
            text.requestFocus();
            text.selectAll();
        }
    }

    private void refresh() {
        showing = true;
        viewers.forEach(viewer -> viewer.accept(document.scene()));
        showing = false;
    }

    /** A control that loses the keyboard as the panel is rebuilt changes nothing. */
    private void edit(Picked picked, String name, UnaryOperator<Scene> change) {
        if (!showing && annotator.picked.get().equals(Optional.of(picked))) {
            document.edit(name, change.apply(document.scene()));
        }
    }

    private void build(Picked picked) {
        Scene scene = document.scene();
        Annotated label = picked.label();
        Part object = picked.object();
        Optional<Annotation.Type> type = picked.annotation(scene).map(Annotation::type);
        HBox head = Controls.row(title, Controls.spacer());
        head.getStyleClass().add("section-head");
        getChildren().setAll(head, form);
        if (object != null) {
            title.setText("Style of " + object.label(scene));
            head.getChildren()
                    .add(Controls.button(
                            "Reset",
                            "Back to the usual style",
                            "annotation-reset",
                            () -> restyle(picked, any -> Appearance.USUAL)));
        } else if (label != null) {
            String automatic = Plate.caption(label).orElse("automatic label");
            String word = isCell(picked) ? "cell" : type.map(Json::word).orElse(automatic);
            title.setText(Character.toUpperCase(word.charAt(0)) + word.substring(1));
            Button place = Controls.button(
                    "Reset place",
                    "Let the label find a clear place by itself",
                    "annotation-place",
                    () -> notices.attempt(() -> annotator.resetPlace(label)));
            viewers.add(now ->
                    Controls.show(place, label.wording(annotator.artwork()).isMoved()));
            head.getChildren()
                    .addAll(
                            place,
                            Controls.button(
                                    type.isPresent() ? "Delete" : "Hide", "", "annotation-delete", annotator::remove));
            if (picked.usualText().equals(Plate.SCALE)) {
                row(Controls.paragraph("Its north arrow is under Details.", "muted"));
            } else if (!picked.usualText().equals(Plate.LEGEND)) {
                addText(picked, label);
            }
        }
        if (object != null || type.isPresent()) {
            addAppearance(picked, type);
        }
    }

    private boolean isCell(Picked picked) {
        return picked.annotation(document.scene())
                .filter(own -> own.type() == Annotation.Type.MARK
                        && own.anchors().get(0).kind() == Anchor.Kind.CELL)
                .isPresent();
    }

    private void reword(Picked picked, Annotated label, String name, UnaryOperator<Wording> change) {
        edit(
                picked,
                name,
                scene -> scene.withArtwork(
                        label.withWording(scene.artwork(), change.apply(label.wording(scene.artwork())))));
    }

    private void restyle(Picked picked, UnaryOperator<Appearance> change) {
        notices.attempt(() -> edit(
                picked, "Set style", scene -> picked.withAppearance(scene, change.apply(picked.appearance(scene)))));
    }

    private void addText(Picked picked, Annotated label) {
        boolean bare = picked.annotation(document.scene())
                .filter(own -> own.type() == Annotation.Type.LABEL && !own.isDualIn(label.pane()))
                .isPresent();
        boolean bar = picked.usualText().equals(Plate.COLOR_BAR);
        // A percentage is not offered for editing, as it would then stand still.
        String usual = label.index().isEmpty()
                        && !bar
                        && !picked.usualText().endsWith("%")
                        && label.wording(document.scene().artwork()).text().isEmpty()
                ? picked.usualText()
                : "";
        Function<Scene, String> shown = scene -> {
            String own = label.wording(scene.artwork()).text();
            return own.isEmpty() ? usual : own.replace("\n", "⏎");
        };
        Field field = new Field(
                "annotation-text",
                typed -> {
                    if (bare && typed.isBlank()) {
                        throw new BadInputException("a label needs some text; Delete removes it");
                    }
                    refused = new Refused(label, shown.apply(document.scene()), typed);
                    LabelMarkup.check(typed.replace("⏎", "\n"));
                    refused = null;
                    reword(
                            picked,
                            label,
                            "Reword label",
                            wording -> wording.withText(
                                    typed.strip().equals(usual)
                                            ? ""
                                            : typed.strip().replace("⏎", "\n")));
                },
                notices::report);
        field.addEventFilter(KeyEvent.KEY_PRESSED, e -> {
            refused = e.getCode() == KeyCode.ESCAPE ? null : refused;
            if (e.getCode() == KeyCode.ESCAPE
                    && bare
                    && label.wording(document.scene().artwork()).text().equals(Annotator.UNWORDED)) {
                field.restore();
                annotator.remove();
                e.consume();
            }
        });
        field.setPromptText(
                bar ? "another title" : picked.usualText().isEmpty() ? "such as $s_1$" : picked.usualText());
        field.setAccessibleText("text, with LaTeX between dollar signs");
        viewers.add(scene -> field.show(shown.apply(scene)));
        MenuButton numbers =
                Controls.tipped(new MenuButton("Insert"), "Add a number that stays up to date, or a new line");
        numbers.setId("annotation-insert");
        numbers.getStyleClass().add("flat");
        numbers.setMinWidth(USE_PREF_SIZE);
        BiConsumer<String, String> offer =
                (caption, insert) -> numbers.getItems().add(Controls.item(caption, () -> {
                    field.setText((field.getText().equals(Annotator.UNWORDED) ? insert : field.getText() + " " + insert)
                            .strip());
                    field.commit();
                }));
        Quantity.Kind.IN_LABELS.forEach(word -> offer.accept(word.captionInLabel(), "{{" + word.word() + "}}"));
        offer.accept("A new line", "⏎");
        HBox.setHgrow(field, Priority.ALWAYS);
        row(captioned("text, with $LaTeX$", Controls.row(field, numbers)));
        text = field;
    }

    private void addAppearance(Picked picked, Optional<Annotation.Type> type) {
        boolean label = type.equals(Optional.of(Annotation.Type.LABEL));
        boolean dotted = type.filter(own -> own == Annotation.Type.MARK || own == Annotation.Type.POINTS)
                .isPresent();
        boolean filled =
                type.isEmpty() || label || type.get() == Annotation.Type.MARK || type.get() == Annotation.Type.HULL;
        List<Node> colors = new ArrayList<>(List.of(color(picked, "colour", Appearance::color, Appearance::withColor)));
        if (filled) {
            colors.add(color(
                    picked,
                    "fill",
                    Appearance::fill,
                    (own, hex) ->
                            own.withFill(hex.length() == 7 && type.isPresent() && !label ? hex + TRANSLUCENT : hex)));
        }
        row(colors.toArray(Node[]::new));
        List<Node> lines = new ArrayList<>();
        if (!label) {
            lines.add(number(
                    picked,
                    "width",
                    own -> own.width() == 0 ? "" : Numbers.format(own.width()),
                    0,
                    Appearance::withWidth));
            lines.add(choice(picked, "dash", Appearance.Dash.values(), Appearance::dash, Appearance::withDash));
        }
        if (type.isPresent()) {
            lines.add(number(picked, "text size", own -> Numbers.format(own.size()), 1, Appearance::withSize));
        }
        if (!label) {
            row(lines.toArray(Node[]::new));
        }
        List<Node> last = new ArrayList<>(label ? lines : List.of());
        if (dotted && !isCell(picked)) {
            last.add(choice(picked, "symbol", Appearance.Symbol.values(), Appearance::symbol, Appearance::withSymbol));
        }
        Annotated subject = picked.label();
        if (subject != null
                && picked.annotation(document.scene())
                        .filter(AnnotationPanel::canChangePane)
                        .isPresent()) {
            ChoiceBox<Choice<ViewKind>> panes = chooser(
                    "pane",
                    new ViewKind[] {ViewKind.PRIMAL, ViewKind.DUAL, ViewKind.BOTH},
                    pane -> edit(
                            picked,
                            "Set pane",
                            scene -> scene.withArtwork(subject.changed(scene.artwork(), own -> own.withPane(pane)))));
            viewers.add(scene -> picked.annotation(scene).ifPresent(own -> Controls.choose(panes, own.pane())));
            last.add(captioned("shown in", panes));
        }
        if (!last.isEmpty()) {
            row(last.toArray(Node[]::new));
        }
        if (subject != null && type.isPresent() && annotator.isInFigure()) {
            CheckBox shared = new CheckBox("in the panes and all figures");
            shared.setId("annotation-everywhere");
            shared.setOnAction(e -> edit(
                    picked,
                    "Share annotation",
                    scene -> scene.withArtwork(
                            subject.changed(scene.artwork(), own -> own.withFigureOnly(!shared.isSelected())))));
            viewers.add(scene -> picked.annotation(scene).ifPresent(own -> shared.setSelected(!own.figureOnly())));
            row(shared);
        }
    }

    private static boolean canChangePane(Annotation annotation) {
        return annotation.type().hasDual()
                && annotation.type() != Annotation.Type.SEGMENT
                && annotation.anchors().stream().noneMatch(anchor -> anchor.kind() == Anchor.Kind.SPOT);
    }

    private void row(Node... nodes) {
        form.getChildren().add(Controls.row(nodes));
    }

    private static Node captioned(String caption, Node control) {
        VBox box = new VBox(Controls.label(caption, "caption"), control);
        box.setPrefWidth(1);
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }

    /** @param usual what an empty field means */
    private Node number(
            Picked picked,
            String caption,
            Function<Appearance, String> get,
            double usual,
            BiFunction<Appearance, Double, Appearance> set) {
        Field field = new Field(
                "annotation-" + caption.replace(' ', '-'),
                typed -> {
                    double value = typed.isBlank() ? usual : Numbers.parse(typed, "the " + caption);
                    edit(
                            picked,
                            "Set style",
                            scene -> picked.withAppearance(scene, set.apply(picked.appearance(scene), value)));
                },
                notices::report);
        field.setPromptText("auto");
        field.setAccessibleText(caption);
        viewers.add(scene -> field.show(get.apply(picked.appearance(scene))));
        return captioned(caption, field);
    }

    private <E extends Enum<E>> Node choice(
            Picked picked,
            String caption,
            E[] values,
            Function<Appearance, E> get,
            BiFunction<Appearance, E, Appearance> set) {
        ChoiceBox<Choice<E>> box = chooser(caption, values, value -> restyle(picked, own -> set.apply(own, value)));
        viewers.add(scene -> Controls.choose(box, get.apply(picked.appearance(scene))));
        return captioned(caption, box);
    }

    private static <E extends Enum<E>> ChoiceBox<Choice<E>> chooser(String id, E[] values, Consumer<E> chosen) {
        ChoiceBox<Choice<E>> box = Controls.chooser(
                "annotation-" + id,
                Stream.of(values)
                        .map(value -> new Choice<>(value, Json.word(value)))
                        .toList(),
                values[0]);
        box.setMaxWidth(Double.MAX_VALUE);
        box.valueProperty().addListener((property, was, is) -> chosen.accept(is.value()));
        return box;
    }

    private Node color(
            Picked picked,
            String caption,
            Function<Appearance, String> get,
            BiFunction<Appearance, String, Appearance> set) {
        SwatchButton button = new SwatchButton(
                "annotation-" + caption, caption.equals("fill"), hex -> restyle(picked, own -> set.apply(own, hex)));
        viewers.add(scene -> button.show(get.apply(picked.appearance(scene))));
        return captioned(caption, button);
    }
}
