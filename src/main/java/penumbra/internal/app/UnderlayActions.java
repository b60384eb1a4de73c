package penumbra.internal.app;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import javafx.scene.control.Menu;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.app.dialogs.ScaleDialog;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.edit.Edits;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.editor.state.Document;
import penumbra.internal.photo.Photo;
import penumbra.internal.photo.PhotoFile;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Underlay;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.work.Lane;

/** Putting an image under the scene, and scaling, moving, fading and removing it. Each is one undo step. */
final class UnderlayActions {
    private static final List<Double> OPACITIES = List.of(0.0, 0.15, 0.3, Underlay.USUAL_OPACITY, 0.75, 1.0);

    private final MainWindow window;
    private final Document document;
    private final FilePicker picker;
    private final Lane lane;

    UnderlayActions(MainWindow window, FilePicker picker) {
        this.window = window;
        this.picker = picker;
        document = window.editor().document;
        lane = window.editor().notices.lane("underlay");
    }

    Menu menu(MenuMaker maker) {
        BooleanSupplier present = () -> document.scene().underlay() != null;
        Object[] fades = OPACITIES.stream()
                .map(opacity -> Command.of(
                                opacity == 0 ? "Hidden" : Math.round(100 * opacity) + "%",
                                "",
                                () -> change("Fade the underlay", u -> u.withOpacity(opacity)))
                        .when(present)
                        .checkedIf(() ->
                                underlay().filter(u -> u.opacity() == opacity).isPresent()))
                .toArray();
        return maker.menu(
                "Underlay",
                Command.of(
                        "Choose an image…",
                        "",
                        () -> picker.open("Choose an image to trace", PhotoFile.EXTENSIONS)
                                .ifPresent(file -> open(file, false))),
                MenuMaker.LINE,
                Command.of("Set the scale…", "", this::askScale).when(present),
                Command.of("Move the image", "", this::askMove).when(present),
                maker.menu("Opacity", fades),
                MenuMaker.LINE,
                Command.of(
                                "Remove the image",
                                "",
                                () -> document.edit(
                                        "Remove the underlay", document.scene().withUnderlay(null)))
                        .when(present));
    }

    private Optional<Underlay> underlay() {
        return Optional.ofNullable(document.scene().underlay());
    }

    private void change(String name, UnaryOperator<Underlay> change) {
        underlay().ifPresent(u -> document.edit(name, document.scene().withUnderlay(change.apply(u))));
    }

    /** @param afresh whether an untouched example gives way to an empty scene */
    void open(Path file, boolean afresh) {
        lane.compute(work -> aspect(file), aspect -> {
            Document.State state = document.state();
            if (afresh && state.origin().file() == null && !state.isUnsaved() && !document.isLent()) {
                Scene blank =
                        new Scene(Gaussian.round(new Vec(-2, 0), 0.3), Gaussian.round(new Vec(2, 0), 0.3), List.of());
                document.open(new ViewedScene(blank, View.DEFAULT.withPrimal(new Box(-7, -7, 7, 7))), null, true);
            }
            place(file.toAbsolutePath().normalize(), aspect);
        });
    }

    private static double aspect(Path file) {
        try {
            Photo photo = PhotoFile.read(file);
            return (double) photo.width() / photo.height();
        } catch (BadInputException e) {
            throw new BadInputException(file + " " + e.getMessage(), e);
        }
    }

    /** An image of the same proportions takes the old one's place, as when a file was moved. Any other fills the view. */
    private void place(Path image, double aspect) {
        if (underlay()
                .filter(old -> Math.abs(old.box().width() / old.box().height() / aspect - 1) < 0.01)
                .isPresent()) {
            change("Replace the underlay", old -> old.withImage(image));
            return;
        }
        Box view = Objects.requireNonNullElse(document.view().primal(), PrimalView.fit(document.scene()));
        double half = 0.48 * view.size() * Math.min(1, aspect);
        Underlay underlay = new Underlay(image, Box.around(view.center(), half, half / aspect), Underlay.USUAL_OPACITY);
        document.edit("Add an underlay", document.scene().withUnderlay(underlay));
        document.look(now -> now.withPrimal(view.union(underlay.box())));
        askScale();
    }

    private void askScale() {
        window.editor()
                .toolbox
                .askTwoPoints(
                        "To set the image’s scale, drag between two points whose distance you know.",
                        (from, to) ->
                                ScaleDialog.show(window.stage(), document.scene(), answer -> scale(from, to, answer)));
    }

    /** The first point stays where it is. */
    private void scale(Vec from, Vec to, ScaleDialog.Answer answer) {
        double factor = answer.distance() / from.distance(to);
        Scene scene = document.scene();
        Underlay scaled = Objects.requireNonNull(scene.underlay()).scaled(from, factor);
        if (answer.withScene()) {
            scene = Edits.transformed(
                    scene,
                    new LinkedHashSet<>(Part.all(scene)),
                    AffineTransformation.scaleInstance(factor, factor, from.x(), from.y()));
        }
        document.edit(
                "Scale the underlay",
                scene.withUnderlay(scaled)
                        .withSite(new Site(answer.unit(), scene.site().origin())));
        document.look(view ->
                view.withPrimal(scaled.box().grown(0.02 * scaled.box().size())).withDual(null));
    }

    private void askMove() {
        window.editor()
                .toolbox
                .askTwoPoints(
                        "Drag from a point of the image to where it belongs.",
                        (from, to) -> change("Move the underlay", underlay -> underlay.moved(to.minus(from))));
    }
}
