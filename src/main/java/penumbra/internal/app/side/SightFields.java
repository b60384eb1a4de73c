package penumbra.internal.app.side;

import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tooltip;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.edit.SightEdits;
import penumbra.internal.edit.TrackEdits;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.editor.commands.EditCommands;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Track;

/** The inspector's rows for what counts as seeing. A limit has fields only while it is switched on. */
final class SightFields {
    private final EditCommands commands;
    private final Form form;

    SightFields(EditCommands commands, Form form) {
        this.commands = commands;
        this.form = form;
    }

    /** For the scene as a whole. */
    void ofScene() {
        form.row(rangeSwitch(), freeSwitch("both in free space"));
        onlyIf(s -> s.sight().hasRange(), form.row(range()));
    }

    private Node rangeSwitch() {
        return check(
                "has-range",
                "range",
                "Points that are further apart than a range do not see each other",
                commands.range());
    }

    private Node freeSwitch(String text) {
        return check(
                "assume-free", text, "Count only the pairs in which neither point is in a solid", commands.freeSpace());
    }

    void ofPoint(PointPart point) {
        Predicate<Scene> looks = s -> s.sight().viewOf(point) != null;
        form.row(
                rangeSwitch(),
                check(
                        "has-view",
                        "view",
                        "This point sees only within a field of view, as a camera does",
                        commands.view(point)),
                freeSwitch("both free"));
        Node range = range();
        Node heading = form.number(
                "heading",
                "heading °",
                ofView(point, FieldOfView::heading),
                (s, v) -> SightEdits.withHeading(s, point, v));
        Node angle = form.number(
                "view-angle", "view °", ofView(point, FieldOfView::angle), (s, v) -> SightEdits.withAngle(s, point, v));
        onlyIf(s -> s.sight().hasRange(), range);
        Tooltip.install(heading, new Tooltip("Counter-clockwise from the x-axis: on a map, 0 is east and 90 is north"));
        onlyIf(looks, heading);
        onlyIf(looks, angle);
        onlyIf(looks.or(s -> s.sight().hasRange()), form.row(range, heading, angle));
        onlyIf(
                looks.and(s -> s.tracks().of(point).isPresent()),
                form.row(check(
                        "looks-ahead",
                        "look in the direction of travel",
                        "The view turns with the track",
                        s -> s.tracks().of(point).filter(Track::looksAhead).isPresent(),
                        () -> form.edit(
                                "Switch looking ahead",
                                s -> TrackEdits.changed(s, point, track -> track.lookingAhead(!track.looksAhead()))))));
    }

    private static ToDoubleFunction<Scene> ofView(PointPart point, ToDoubleFunction<FieldOfView> get) {
        return s -> s.sight().viewOf(point) == null ? Double.NaN : get.applyAsDouble(SightEdits.view(s, point));
    }

    private Node range() {
        return form.number(
                "range",
                form.inUnits("range"),
                s -> s.sight().hasRange() ? s.sight().range() : Double.NaN,
                SightEdits::withRange);
    }

    private void onlyIf(Predicate<Scene> applies, Node node) {
        form.watch(s -> Controls.show(node, applies.test(s)));
    }

    private Node check(String id, String text, String tip, Command command) {
        return check(
                id, text, tip, s -> Objects.requireNonNull(command.checked()).getAsBoolean(), command.action());
    }

    private Node check(String id, String text, String tip, Predicate<Scene> get, Runnable flip) {
        CheckBox box = Controls.tipped(new CheckBox(text), tip);
        box.setId(id);
        box.setOnAction(e -> {
            // The box follows the scene, so it stays as it was if the edit is refused.
            box.setSelected(!box.isSelected());
            form.attempt(flip);
        });
        form.watch(s -> box.setSelected(get.test(s)));
        return box;
    }
}
