package penumbra.internal.app.dialogs;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.state.Display;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Raster;
import penumbra.internal.figure.Style;
import penumbra.internal.io.Json;
import penumbra.internal.io.imports.meaning.ImportSpot;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.io.imports.meaning.Role;
import penumbra.internal.io.imports.plan.PlanFace;
import penumbra.internal.io.imports.shapes.ShapeGroup;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.work.Lane;

/** The preview of an import, in which one can zoom, point at the file's shapes and click them. */
final class ImportPicture extends VBox {
    private static final Box PAGE = new Box(0, 0, 560, 470);
    private static final String HINT = "Click anything to change it. Scroll to zoom.";

    /** How near, in points, the pointer must be to a line. */
    private static final double REACH = 5;

    /** The most points that are outlined under the pointer, which the UI thread draws. */
    private static final int MOST_MARKED = 5000;

    final Preview preview = new Preview(PAGE.width(), PAGE.height());

    private final Display display;
    private final Lane painter = UiThread.lane("import picture", preview::refuse);
    private final Lane pointer = UiThread.lane("import pointer", preview::refuse);
    private final Pane glass = new Pane();
    private final SVGPath mark = new SVGPath();
    private final Label caption = Controls.label(HINT, "muted");
    private final HBox legend = Controls.row();
    private ImportTrials.@Nullable Trial trial;
    private @Nullable Viewport viewport;
    private @Nullable Box zoom;
    private BooleanSupplier held = () -> false;

    private record Painted(Image image, Viewport viewport) {}

    /** @param clicked gets what was clicked, and the place of the click on the screen */
    ImportPicture(Display display, BiConsumer<ImportSpot, Vec> clicked) {
        super(6);
        this.display = display;
        glass.setId("import-picture");
        glass.setMaxSize(PAGE.width(), PAGE.height());
        glass.setClip(new Rectangle(PAGE.width(), PAGE.height()));
        glass.getChildren().add(mark);
        mark.setManaged(false);
        mark.setMouseTransparent(true);
        mark.getStyleClass().add("import-mark");
        caption.setId("import-caption");
        caption.setMinWidth(0);
        legend.setId("import-legend");
        legend.setMinWidth(USE_PREF_SIZE);
        HBox foot = Controls.row(caption, Controls.spacer(), legend);
        foot.setMaxWidth(PAGE.width());
        preview.getChildren().add(glass);
        getChildren().addAll(preview, foot);
        glass.setOnMouseMoved(e -> find(new Vec(e.getX(), e.getY()), this::point));
        glass.setOnMouseExited(e -> point(Optional.empty()));
        glass.setOnMouseClicked(e -> {
            Vec screen = new Vec(e.getScreenX(), e.getScreenY());
            find(new Vec(e.getX(), e.getY()), found -> {
                point(found);
                found.ifPresent(spot -> clicked.accept(spot, screen));
            });
        });
        glass.setOnScroll(e -> zoom(new Vec(e.getX(), e.getY()), Math.exp(-e.getDeltaY() / 200)));
    }

    /** The zoom stays for as long as it shows a part of the shapes. */
    void show(ImportTrials.@Nullable Trial next) {
        trial = next;
        zoom = next != null && zoom != null && next.box().intersects(zoom) ? zoom : null;
        close();
        mark(List.of());
        Theme theme = display.look().theme();
        legend.getChildren()
                .setAll(key("Floor", floor(theme)), key("Solid", solid(theme)), key("Outside", theme.grey(0.07)));
        Controls.show(legend, next != null && !next.imported().faces().isEmpty());
        repaint();
    }

    private static Paint solid(Theme theme) {
        return theme.grey(0.4);
    }

    private static Paint floor(Theme theme) {
        return theme.paper().mixed(theme.light(), 0.3);
    }

    private static Label key(String name, Paint paint) {
        Rectangle swatch = new Rectangle(10, 10, Color.rgb(paint.red(), paint.green(), paint.blue()));
        swatch.setStroke(Color.GREY);
        Label key = Controls.label(name, "muted");
        key.setGraphic(swatch);
        return key;
    }

    void close() {
        painter.cancel();
        pointer.cancel();
    }

    private void zoom(Vec about, double factor) {
        if (trial != null && viewport != null) {
            Box box = viewport.zoomed(about, factor, factor).resolvable();
            zoom = box.contains(trial.box())
                            || factor > 1 && box.size() > 2 * trial.box().size()
                    ? null
                    : box;
            viewport = Viewport.showing(zoom == null ? trial.box() : zoom, viewport.area());
            mark(List.of());
            repaint();
        }
    }

    private void repaint() {
        ImportTrials.Trial shown = trial;
        if (shown != null) {
            Box box = zoom == null ? shown.box() : zoom;
            Look look = new Look(display.look().theme(), 12, EnumSet.of(Look.Extra.AXES, Look.Extra.LABELS), 0);
            painter.compute(work -> paint(shown, box, look), painted -> {
                viewport = painted.viewport;
                preview.show(painted.image);
            });
        }
    }

    /** The scene that will result, on a plan's coloured floor, with dashed outlines of what is left out. */
    private Painted paint(ImportTrials.Trial shown, Box box, Look look) {
        ExactPoint away = new ExactPoint(box.center().plus(new Vec(0, 100 * box.size())));
        Scene scene = Objects.requireNonNullElse(shown.scene(), new Scene(away, away, List.of()));
        View view = Show.only(View.DEFAULT.withPrimal(box), EnumSet.of(Show.DENSITY, Show.RINGS));
        Panel panel = PrimalView.draw(
                new AnalysisCache().quick(new ViewedScene(scene, view)).withoutCulprits(), PAGE, look);
        Viewport port = panel.viewport();
        List<Item> items = new ArrayList<>(faces(shown, PlanFace.Kind.FLOOR, floor(look.theme()), port));
        items.addAll(panel.items());
        items.addAll(faces(shown, PlanFace.Kind.SOLID, solid(look.theme()), port));
        List<Polyline> absent = shown.imported().outcomes().stream()
                .filter(outcome -> outcome.role() == Role.OUT)
                .flatMap(outcome -> lines(outcome.shape(), port, false))
                .toList();
        items.addAll(port.clipper()
                .shape(absent, Style.stroked(look.theme().grey(0.45), 0.7).dashed(2.5)));
        Figure figure = new Figure(PAGE.width(), PAGE.height(), items);
        return new Painted(
                Controls.image(Raster.paint(
                        figure, preview.scaleFor(figure), look.theme().paper())),
                port);
    }

    private static List<Item> faces(ImportTrials.Trial shown, PlanFace.Kind kind, Paint paint, Viewport port) {
        List<Polyline> outlines = shown.imported().faces().stream()
                .filter(face -> face.kind() == kind)
                .flatMap(face -> lines(face.shape(), port, true))
                .toList();
        return port.clipper().shape(outlines, Style.filled(paint));
    }

    private static Stream<Polyline> lines(Geometry shape, Viewport port, boolean closed) {
        return !shape.getEnvelopeInternal().intersects(port.world().envelope())
                ? Stream.of()
                : Shapes.outlines(shape).stream()
                        .map(line -> port.path(Stream.of(line).map(Vec::of).toList(), closed));
    }

    private void find(Vec at, Consumer<Optional<ImportSpot>> then) {
        ImportTrials.Trial shown = trial;
        Viewport port = viewport;
        if (shown != null && port != null && port.area().contains(at)) {
            pointer.compute(work -> ImportSpot.find(shown.imported(), port.toWorld(at), REACH * port.perPoint()), then);
        }
    }

    /** The shape that was clicked stays marked for as long as its menu shows. */
    void hold(ObservableValue<Boolean> menuShows) {
        held = menuShows::getValue;
    }

    private void point(Optional<ImportSpot> found) {
        ImportTrials.Trial shown = trial;
        if (held.getAsBoolean() || shown == null) {
            return;
        }
        glass.setCursor(found.isEmpty() ? Cursor.DEFAULT : Cursor.HAND);
        PlanFace face = found.map(ImportSpot::face).orElse(null);
        if (face != null) {
            outline(List.of(face.shape()));
            caption.setText(ImportGroups.capital(Json.word(face.kind())));
        } else {
            mark(found.map(ImportSpot::shape).stream().toList());
            found.ifPresent(
                    spot -> caption.setText(describe(shown.imported().outcomes().get(spot.shape()))));
        }
    }

    private static String describe(Imported.ShapeOutcome outcome) {
        String names = Stream.concat(
                        Stream.of(outcome.labels().name()),
                        outcome.labels().groups().stream().map(group -> ShapeGroup.withoutReference(group.name())))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(" · "));
        return ImportGroups.caption(Set.of(outcome.role())) + (names.isEmpty() ? "" : ": " + names);
    }

    /** Outlines the shapes with these indices. */
    void mark(List<Integer> shapes) {
        ImportTrials.Trial shown = trial;
        outline(
                shown == null
                        ? List.of()
                        : shapes.stream()
                                .limit(MOST_MARKED)
                                .map(i -> shown.imported().outcomes().get(i).shape())
                                .toList());
        caption.setText(HINT);
    }

    private void outline(List<Geometry> shapes) {
        StringBuilder path = new StringBuilder();
        Viewport port = viewport;
        int points = 0;
        for (int i = 0; port != null && i < shapes.size() && points < MOST_MARKED; i++) {
            Geometry whole = shapes.get(i);
            Geometry shape = whole.getNumPoints() > MOST_MARKED ? whole.getEnvelope() : whole;
            points += shape.getNumPoints();
            for (Coordinate[] line : Shapes.outlines(shape)) {
                for (int k = 0; k < line.length; k++) {
                    path.append(k == 0 ? 'M' : 'L')
                            .append((float) port.x(line[k].x))
                            .append(' ')
                            .append((float) port.y(line[k].y));
                }
            }
        }
        mark.setContent(path.toString());
    }
}
