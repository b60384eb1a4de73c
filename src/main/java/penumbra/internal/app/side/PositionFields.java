package penumbra.internal.app.side;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Icons;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.PositionKind;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.ObjectEdits;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ComponentPart;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.Scene;

/** The inspector's rows for p, q or one component of a mixture. */
final class PositionFields {
    private static final List<Choice<PositionKind>> KINDS = List.of(
            new Choice<>(PositionKind.GAUSSIAN, "Gaussian", "A normal distribution, round or elliptical"),
            new Choice<>(PositionKind.REGION, "Region", "Uniform on a polygon"),
            new Choice<>(PositionKind.DISK, "Disk", "Uniform on a disk"),
            new Choice<>(PositionKind.POINT, "Point", "Known exactly"));

    private final Document document;
    private final Form form;
    private final PositionPart part;

    PositionFields(Document document, Form form, PositionPart part) {
        this.document = document;
        this.form = form;
        this.part = part;
    }

    /** @param covariance whether a Gaussian is given by its matrix, and not by its axes */
    void build(boolean covariance) {
        PositionKind kind = PositionKind.of(part.distribution(document.scene()));
        if (kind != PositionKind.MIXTURE) {
            form.row(Controls.segments(
                    "kind",
                    KINDS,
                    new SimpleObjectProperty<>(kind),
                    wanted -> form.attempt(() -> ObjectEdits.convert(document, part, wanted))));
        }
        form.position(kind == PositionKind.MIXTURE ? "mean " : "", part::center, part::movedTo);
        Runnable rest = switch (kind) {
            case GAUSSIAN -> () -> new GaussianFields(form, this::gaussian, part::withDistribution).build(covariance);
            case REGION -> form::extent;
            case DISK -> () -> form.row(form.radius(part));
            case POINT -> () -> {};
            case MIXTURE ->
                () -> form.row(Controls.paragraph(
                        "Select a part in the picture or the list to shape, weigh or remove it.", "muted"));
        };
        rest.run();
        part.asComponent().ifPresent(this::weight);
    }

    private Gaussian gaussian(Scene scene) {
        return part.gaussian(scene).orElseThrow();
    }

    /** One drag of the slider is one undo step. */
    private void weight(ComponentPart component) {
        Slider slider = Controls.tipped(new Slider(1, 99, 50), "Weigh this part against the others");
        slider.setId("weigh");
        slider.setBlockIncrement(5);
        slider.setDisable(component.point().components(document.scene()).size() < 2);
        ToDoubleFunction<Scene> percent = s -> Math.max(1, Math.min(99, Math.rint(100 * component.fraction(s))));
        form.watch(s -> {
            if (!slider.isPressed()) {
                slider.setValue(percent.applyAsDouble(s));
            }
        });
        slider.valueProperty()
                .addListener((property, was, is) -> form.attempt(() -> {
                    Scene scene = document.scene();
                    double wanted = Math.rint(is.doubleValue());
                    if (wanted != percent.applyAsDouble(scene)) {
                        document.update("Weigh " + component.name(scene), component.withFraction(scene, wanted / 100));
                        if (!slider.isPressed()) {
                            document.commit();
                        }
                    }
                }));
        slider.pressedProperty().addListener((property, was, is) -> document.commit());
        Button remove = Controls.button(
                "",
                "Remove this part (Delete)",
                "remove-part",
                () -> form.attempt(() -> document.edit(
                        "Delete " + component.name(document.scene()),
                        Edits.without(document.scene(), Set.of(component)),
                        Selection.of(component.point()))));
        remove.setGraphic(Icons.of("close"));
        remove.setAccessibleText("Remove this part");
        remove.setDisable(slider.isDisabled());
        slider.setPrefWidth(104);
        HBox rest = Controls.row(slider, remove);
        rest.setMaxHeight(Region.USE_PREF_SIZE);
        form.row(
                form.number("weight", "weight, %", s -> 100 * component.fraction(s), (s, share) -> {
                    if (!(share > 0 && share < 100)) {
                        throw new BadInputException("a weight must be more than 0% and less than 100%");
                    }
                    return component.withFraction(s, share / 100);
                }),
                rest);
    }
}
