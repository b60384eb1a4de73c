package penumbra.internal.app.side;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.edit.SightEdits;
import penumbra.internal.edit.TrackEdits;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Track;

/** The inspector's rows for what counts as seeing. A limit has fields only while it is switched on. */
final class SightFields {
    private final Form form;

    SightFields(Form form) {
        this.form = form;
    }

    /** For the scene as a whole. */
    void ofScene() {
        form.row(
                rangeSwitch(),
                check(
                        "assume-free",
                        "both in free space",
                        "Count only the pairs in which neither point is in a solid",
                        s -> s.sight().assumeFree(),
                        SightEdits::switchFreeSpace));
        onlyIf(s -> s.sight().hasRange(), form.row(range()));
    }

    void ofPoint(PointPart point) {
        Predicate<Scene> looks = s -> s.sight().viewOf(point) != null;
        form.row(
                rangeSwitch(),
                check(
                        "has-view",
                        "field of view",
                        "This point sees only in some directions, as a camera does",
                        looks,
                        (s, on) -> SightEdits.switchView(s, point, on)));
        Node range = range();
        Node heading = form.number(
                "heading",
                "heading °",
                ofView(point, FieldOfView::heading),
                (s, v) -> SightEdits.withHeading(s, point, v));
        Node angle = form.number(
                "view-angle", "view °", ofView(point, FieldOfView::angle), (s, v) -> SightEdits.withAngle(s, point, v));
        onlyIf(s -> s.sight().hasRange(), range);
        onlyIf(looks, heading);
        onlyIf(looks, angle);
        onlyIf(looks.or(s -> s.sight().hasRange()), form.row(range, heading, angle));
        Predicate<Scene> walks = s -> s.tracks().of(point).isPresent();
        onlyIf(
                looks.and(walks),
                form.row(check(
                        "looks-ahead",
                        "look in the direction of travel",
                        "The view turns with the track",
                        s -> s.tracks().of(point).filter(Track::looksAhead).isPresent(),
                        (s, on) -> TrackEdits.changed(s, point, track -> track.lookingAhead(on)))));
    }

    private static ToDoubleFunction<Scene> ofView(PointPart point, ToDoubleFunction<FieldOfView> get) {
        return s -> s.sight().viewOf(point) == null ? Double.NaN : get.applyAsDouble(SightEdits.view(s, point));
    }

    private Node rangeSwitch() {
        return check(
                "has-range",
                "range",
                "Points that are further apart than a range do not see each other",
                s -> s.sight().hasRange(),
                SightEdits::switchRange);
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

    private Node check(
            String id, String text, String tip, Predicate<Scene> get, BiFunction<Scene, Boolean, Scene> set) {
        CheckBox box = Controls.tipped(new CheckBox(text), tip);
        box.setId(id);
        box.setOnAction(e -> {
            // The box follows the scene, so it stays as it was if the edit is refused.
            boolean on = box.isSelected();
            box.setSelected(!on);
            form.attempt(() -> form.edit("Switch " + text + (on ? " on" : " off"), s -> set.apply(s, on)));
        });
        form.watch(s -> box.setSelected(get.test(s)));
        return box;
    }
}
