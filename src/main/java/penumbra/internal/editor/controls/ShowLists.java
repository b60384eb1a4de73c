package penumbra.internal.editor.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import penumbra.internal.analysis.Visibility;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.SweepSteps;
import penumbra.internal.editor.state.ViewerChoice;
import penumbra.internal.io.Json;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.overlays.Overlay;
import penumbra.internal.views.overlays.Show;

/** The lines of the panes' Show menus, less what a lesson's step withholds. */
public record ShowLists(Document document, Display display) {
    /** One of several values of a setting. */
    private record Option<T>(T value, String caption, String tip) {}

    public List<Control> primal() {
        StackSliders sliders = new StackSliders(document, display);
        List<Control> lines = new ArrayList<>(switches(Overlay.Group.PRIMAL));
        List<Control> exact = new ArrayList<>(switches(Overlay.Group.VISIBILITY));
        int polygons = (int) shown(Overlay.Group.VISIBILITY)
                .filter(show -> show.compareTo(Show.SWEEP) <= 0)
                .count();
        if (polygons > 0 && Visibility.exactPoints(document.scene()).size() > 1) {
            ViewerChoice choice = new ViewerChoice(document);
            exact.add(
                    polygons,
                    new Control.Switch(
                            "viewers",
                            "Only from the selected points",
                            "Otherwise from an exact p, or else from every free point",
                            false,
                            choice::isOn,
                            choice::canFlip,
                            choice::flip));
        }
        addSection(lines, "Exact visibility", exact);
        List<Control> stacks = new ArrayList<>(switches(Overlay.Group.STACKS));
        if (document.allows(StepTool.STACKS) && hasUse(Show.POLYGONS)) {
            stacks.addAll(List.of(sliders.epsilon("epsilon"), sliders.first(), sliders.second()));
        }
        addSection(lines, "A Gaussian as disks and polygons", stacks);
        return lines;
    }

    /** It stands above the primal for as long as it is enabled. */
    public Control.Slider ray() {
        SweepSteps steps = new SweepSteps(document);
        return new Control.Slider(
                "ray",
                "Ray (J)",
                "The event that the sweep has come to. J goes to the next one, and Shift+J back",
                steps::position,
                steps::caption,
                steps::isOn,
                steps::moveTo);
    }

    private static void addSection(List<Control> lines, String heading, List<Control> section) {
        if (!section.isEmpty()) {
            lines.add(new Control.Heading(heading));
            lines.addAll(section);
        }
    }

    /** Those of the tab that the dual pane shows. */
    public List<Control> ofTab() {
        return display.dualKind.get().showsSteps() ? steps() : dual();
    }

    public List<Control> dual() {
        List<Control> lines = new ArrayList<>(switches(Overlay.Group.DUAL));
        if (!document.allows(StepTool.CHART)) {
            return lines;
        }
        lines.add(new Control.Heading("A line’s coordinates"));
        lines.addAll(options(
                "chart",
                () -> document.view().chart(),
                chart -> document.look(view -> view.withCoordinates(view.frame(), chart)),
                List.of(
                        new Option<>(
                                View.ChartChoice.AUTO,
                                "Whichever suits the scene",
                                "Slope and intercept, unless the lines can be steep"),
                        new Option<>(
                                View.ChartChoice.SLOPE,
                                "Slope and intercept (α, β)",
                                "The paper’s coordinates. Vertical lines have none."),
                        new Option<>(
                                View.ChartChoice.POLAR,
                                "Angle and distance (θ, ρ)",
                                "The polar chart, which shows all lines"))));
        if (!document.shown().scene().hasPair()) {
            return lines;
        }
        lines.add(new Control.Heading("Measured in"));
        lines.addAll(options(
                "frame",
                () -> document.view().frame(),
                frame -> document.look(view -> view.withCoordinates(frame, view.chart())),
                List.of(
                        new Option<>(
                                View.Frame.FOLLOW,
                                "Axes that follow p and q",
                                "The origin is midway between them, and the x axis points from p to q"),
                        new Option<>(View.Frame.WORLD, "The scene’s own axes", "The x and y of the primal"))));
        return lines;
    }

    /** In the Profile tab these take the place of the {@link #dual}'s, which have no effect there. */
    public List<Control> steps() {
        return !document.allows(StepTool.TABS)
                ? List.of()
                : options(
                        "steps",
                        display.dualKind::get,
                        display.dualKind::set,
                        List.of(
                                new Option<>(ViewKind.PROFILE, "The profile", "The density along a radius"),
                                new Option<>(ViewKind.RELIEF, "Density in 3-D", "A density beside its stack"),
                                new Option<>(ViewKind.BOUNDS, "Error bounds", "Additive against multiplicative")));
    }

    private boolean allows(Show show) {
        return document.state().mode().allowance().has(show);
    }

    /** A lesson, and a scene without p and q, leave out the switches that nothing but another scene could bring to life. */
    private boolean hasUse(Show show) {
        Scene scene = document.shown().scene();
        boolean listsAll = !scene.tracks().isEmpty()
                || !document.isLent() && (scene.hasPair() || show.overlay().group() == Overlay.Group.VISIBILITY);
        return listsAll
                || Stream.of(List.of(show), List.of(show, Show.MAP))
                        .anyMatch(on -> show.overlay().applies(scene, Show.only(document.view(), on)));
    }

    private Stream<Show> shown(Overlay.Group group) {
        return Stream.of(Show.values()).filter(show -> show.overlay().group() == group && allows(show) && hasUse(show));
    }

    private List<Control> switches(Overlay.Group group) {
        return shown(group)
                .<Control>map(show -> new Control.Switch(
                        "show-" + Json.word(show),
                        show.overlay().caption(),
                        show.overlay().tip(),
                        false,
                        () -> show.isOn(document.view()),
                        () -> show.overlay().applies(document.shown().scene(), document.view())
                                && (group != Overlay.Group.DUAL || display.dualKind.get() == ViewKind.DUAL),
                        () -> document.look(view -> show.set(view, !show.isOn(view)))))
                .toList();
    }

    private <T extends Enum<T>> List<Control> options(
            String id, Supplier<T> get, Consumer<T> set, List<Option<T>> options) {
        return options.stream()
                .<Control>map(option -> new Control.Switch(
                        id + "-" + Json.word(option.value),
                        option.caption,
                        option.tip,
                        true,
                        () -> get.get() == option.value,
                        () -> true,
                        () -> set.accept(option.value)))
                .toList();
    }
}
