package penumbra.internal.editor.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.editor.panes.PrimalPane;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.Wkt;
import penumbra.internal.io.imports.Importer;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.ComponentPart;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Ticks;
import penumbra.internal.work.Lane;

/** Copies, pastes and duplicates objects. The clipboard holds WKT. */
final class Copies {
    private final Notices notices;
    private final PrimalPane primal;
    private final TextClipboard clipboard;
    private final Runnable onPaste;
    private final Document document;
    private final Lane lane;
    /** The obstacles behind the text last copied, so that pasting it here keeps their names and colours. */
    private Map<String, List<Obstacle>> copied = Map.of();

    /** The last duplicates, and where their originals are. */
    private Set<Part> duplicates = Set.of();

    private Vec origin = Vec.ZERO;

    Copies(Document document, Notices notices, PrimalPane primal, TextClipboard clipboard, Runnable onPaste) {
        this.document = document;
        this.notices = notices;
        this.primal = primal;
        this.clipboard = clipboard;
        this.onPaste = onPaste;
        lane = notices.lane("clipboard");
        document.onState((was, is) -> {
            if (!is.selection().parts().equals(duplicates)) {
                duplicates = Set.of();
            }
        });
    }

    private Set<Part> parts() {
        return document.selection().parts();
    }

    /**
     * Of the selected obstacles and marks, or else of the selected component. A duplicate of a duplicate takes the same step again,
     * wherever that was moved to, which makes a row.
     */
    void duplicate() {
        Scene scene = document.scene();
        String name = "Duplicate " + Selection.of(parts()).name(scene);
        Vec by = new Vec(1, -1)
                .times(Ticks.roundStep(14 * primal.viewport().perPoint()).doubleValue());
        Optional<PositionPart> position = document.selection().position();
        if (position.isPresent()) {
            PointPart point = position.get().point();
            Component own =
                    position.get().distribution(scene).components().get(0).component();
            Scene next = point.plus(scene, own.movedTo(own.center().plus(by)));
            document.edit(
                    name,
                    next,
                    Selection.of(new ComponentPart(point, point.components(next).size() - 1)));
        } else {

            Vec center = Edits.center(scene, parts());
            Vec step = parts().equals(duplicates) && !center.equals(origin) ? center.minus(origin) : by;
            Scene next = Edits.plus(
                    scene,
                    copies(scene).stream()
                            .map(o -> o.withBody(o.body().translated(step)))
                            .toList());
            next = MarkEdits.plusCopies(next, MarkEdits.marks(parts()), step);
            document.edit(name, next, Selection.added(scene, next));
            duplicates = parts();
            origin = center;
        }
    }

    /** A copy is made to be moved, so it is neither locked nor hidden. */
    private List<Obstacle> copies(Scene scene) {
        return Edits.obstacles(parts()).stream()
                .map(part -> part.in(scene)
                        .withName(part.name(scene))
                        .with(Obstacle.Flag.LOCKED, false)
                        .with(Obstacle.Flag.HIDDEN, false))
                .toList();
    }

    private void add(String name, List<Obstacle> obstacles) {
        Scene next = Edits.plus(document.scene(), obstacles);
        document.edit(name, next, Selection.added(document.scene(), next));
    }

    /** One geometry to a line, which both JTS TestBuilder and QGIS take. */
    void copy() {
        Scene scene = document.scene();
        List<Obstacle> obstacles = copies(scene);
        Set<Part> chosen = parts();
        lane.compute(
                work -> Part.all(scene).stream()
                        .filter(part -> chosen.contains(part)
                                || part.asPosition()
                                        .filter(own -> chosen.contains(own.point()))
                                        .isPresent())
                        .map(part -> text(part, scene))
                        .collect(Collectors.joining("\n")),
                text -> {
                    copied = obstacles.isEmpty() ? Map.of() : Map.of(text, obstacles);
                    clipboard.setText(text);
                });
    }

    private static String text(Part part, Scene scene) {
        Optional<MarkShape> stroke = part.asMark()
                .flatMap(mark -> mark.place(scene))
                .filter(shape -> shape.line().isPresent());
        if (stroke.isPresent()) {
            return Wkt.write(
                    Shapes.polyline(List.of(stroke.get().from(), stroke.get().to())));
        }
        Body body = part.body(scene);
        return body == null
                ? Wkt.write(Shapes.FACTORY.createPoint(part.center(scene).coordinate()))
                : body.match(solid -> Wkt.write(solid.outline()), wall -> Wkt.write(wall.outline()), Copies::circle);
    }

    /** A full circle is an arc that ends where it starts, by way of the opposite point. */
    private static String circle(Disk disk) {
        String y = " " + JsonText.number(disk.center().y());
        String right = JsonText.number(disk.center().x() + disk.radius()) + y;
        return "CURVEPOLYGON (CIRCULARSTRING (" + right + ", "
                + JsonText.number(disk.center().x() - disk.radius()) + y + ", " + right + "))";
    }

    void paste() {
        String text = clipboard.text();
        if (text.isBlank()) {
            throw new BadInputException("the clipboard holds no text; copy a shape as WKT first");
        }
        List<Obstacle> own = copied.get(text);
        if (own != null) {
            pasted(own);
            return;
        }
        Site site = document.scene().site();
        ImportOptions options = new ImportOptions(
                ImportOptions.Target.OBSTACLES,
                ImportOptions.Closed.SOLID,
                site.origin() == null ? ImportOptions.Coordinates.PROJECTED : ImportOptions.Coordinates.AUTO,
                1);
        lane.compute(
                work -> read(text, options, site),
                imported -> notices.attempt(() -> {
                    pasted(imported.obstacles());
                    if (!imported.caveats().isEmpty()) {
                        notices.tell(String.join(" ", imported.caveats()));
                    }
                }));
    }

    private static Imported read(String text, ImportOptions options, Site site) {
        try {
            return Importer.readText(text, options, site);
        } catch (BadInputException e) {
            throw e.at("the clipboard");
        }
    }

    /** Shapes keep their coordinates, and the view goes to them if it must. */
    private void pasted(List<Obstacle> obstacles) {
        add("Paste", obstacles);
        if (!obstacles.isEmpty()) {
            onPaste.run();
            primal.reveal(Edits.bounds(document.scene(), parts()));
        }
    }
}
