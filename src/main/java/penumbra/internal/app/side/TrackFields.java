package penumbra.internal.app.side;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Icons;
import penumbra.internal.edit.TrackEdits;
import penumbra.internal.editor.Editor;
import penumbra.internal.probability.time.Diffusion;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Fixes;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Track;

/** The inspector's rows for a point that follows a track: the fix nearest to the moment on show, and the bridges. */
final class TrackFields {
    private final Editor editor;
    private final Form form;
    private final PointPart point;

    TrackFields(Editor editor, Form form, PointPart point) {
        this.editor = editor;
        this.form = form;
        this.point = point;
    }

    private Track track(Scene scene) {
        return TrackEdits.track(scene, point);
    }

    private Fix fix(Scene scene) {
        return TrackEdits.fix(scene, point);
    }

    private Scene withFix(Scene scene, Fix fix) {
        return TrackEdits.withFix(scene, point, TrackEdits.fixIndex(scene, point), fix);
    }

    void build(boolean covariance) {
        bridges();
        List<Node> buttons = new ArrayList<>(List.of(Controls.button(
                "Estimate diffusion",
                "From how far every other fix is off the line between its neighbours",
                "estimate",
                this::estimate)));
        chooser();
        form.row(form.text(
                "fix-time",
                "time",
                s -> s.tracks().text(fix(s).time()),
                (s, text) ->
                        withFix(s, fix(s).withTime(Clock.parse(text, s.tracks().zone(), fix(s).time())))));
        form.position("", s -> fix(s).center(), (s, to) -> withFix(s, fix(s).movedTo(to)));
        if (!fix(editor.document.scene()).isExact()) {
            new GaussianFields(form, s -> gaussian(fix(s)), (s, g) -> withFix(s, Fix.of(fix(s).time(), g)))
                    .build(covariance);
            buttons.add(button(
                    "Error for all", "Give all fixes the error of this one", "all-errors", "Set the errors", s -> {
                        Component error = fix(s).position();
                        return TrackEdits.changed(
                                s,
                                point,
                                track -> track.withFixes(
                                        track.fixes().map(each -> Fix.of(each.time(), error.movedTo(each.center())))));
                    }));
        }
        form.row(buttons.toArray(Node[]::new));
    }

    /** For a moment, the fields may still be those of a fix with an error. */
    private static Gaussian gaussian(Fix fix) {
        return fix.isExact()
                ? Gaussian.round(fix.center(), 1)
                : new Gaussian(fix.center(), fix.xx(), fix.xy(), fix.yy());
    }

    private void bridges() {
        String unit = form.unit();

        form.row(
                form.number(
                        "diffusion",
                        unit.isEmpty() ? "diffusion" : "diffusion, " + unit + "²/s",
                        s -> track(s).diffusion(),
                        (s, value) -> TrackEdits.changed(s, point, track -> track.withDiffusion(value))),
                form.text(
                        "longest-gap",
                        "longest gap",
                        s -> track(s).longestGap() == Track.ANY_GAP ? "any" : Clock.length(track(s).longestGap()),
                        (s, text) -> TrackEdits.whereKnown(
                                TrackEdits.changed(
                                        s,
                                        point,
                                        track -> track.withLongestGap(
                                                text.matches("any|") ? Track.ANY_GAP : Clock.parseLength(text))),
                                point)));
    }

    private void estimate() {
        Track track = track(editor.document.scene());
        editor.notices
                .lane("diffusion")
                .compute(
                        work -> Diffusion.estimate(track)
                                .orElseThrow(() -> new BadInputException(
                                        "an estimate needs three fixes in a row with no gap between")),
                        found -> form.attempt(() -> form.edit(
                                "Estimate the diffusion",
                                s -> TrackEdits.changed(s, point, now -> now.withDiffusion(found)))));
    }

    private void chooser() {
        Label which = Controls.label("");
        which.setId("fix");
        which.setMaxHeight(Double.MAX_VALUE);
        form.watch(s -> which.setText(String.format(
                Locale.ROOT,
                track(s).fixes().size() < 1000 ? "Fix %d of %d" : "Fix %,d",
                TrackEdits.fixIndex(s, point) + 1,
                track(s).fixes().size())));
        form.row(
                which,
                Controls.spacer(),
                step("back", "Go to the fix before", -1),
                step("next", "Go to the next fix", 1),
                iconic(
                        "plus",
                        button(
                                "",
                                "Add a fix at the moment on show",
                                "add-fix",
                                "Add a fix",
                                s -> TrackEdits.plusFix(s, point))),
                iconic(
                        "close",
                        button(
                                "",
                                "Remove this fix",
                                "remove-fix",
                                "Remove a fix",
                                s -> TrackEdits.withoutFix(s, point))));
    }

    private Button step(String icon, String tip, int way) {
        return iconic(
                icon,
                Controls.button(
                        "",
                        tip,
                        "fix-" + icon,
                        () -> form.attempt(() -> {
                            Scene scene = editor.document.scene();
                            Fixes fixes = track(scene).fixes();
                            int index = TrackEdits.fixIndex(scene, point);
                            boolean ahead =
                                    way * (fixes.time(index) - scene.tracks().time()) > 0;
                            editor.time.goTo(
                                    fixes.time(Math.max(0, Math.min(fixes.size() - 1, ahead ? index : index + way))));
                        })));
    }

    private static Button iconic(String icon, Button button) {
        button.setGraphic(Icons.of(icon));
        button.setAccessibleText(button.getTooltip().getText());
        return button;
    }

    private Button button(String text, String tip, String id, String step, UnaryOperator<Scene> change) {
        return Controls.button(text, tip, id, () -> form.attempt(() -> form.edit(step, change)));
    }
}
