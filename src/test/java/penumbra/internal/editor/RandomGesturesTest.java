package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.edit.PositionKind;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.editor.panes.Keys;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.editor.state.ObjectEdits;
import penumbra.internal.editor.tools.AnnotationTool;
import penumbra.internal.editor.tools.Handles;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.overlays.Show;

/** A seeded user drags, draws, annotates, presses keys and flips switches at random. */
class RandomGesturesTest extends EditorFixture {
    private static final List<String> OUTLINES = List.of("Solid", "Wall", "Wall", "Hole", "Region", "Room");
    private static final List<String> SPANS =
            List.of("Box", "Circle", "Regular", "Line", "Hole", "Point", "Free line", "Segment");

    private SplittableRandom random;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void randomGesturesRaiseNoExceptionAndAreAllUndone(long seed) {
        random = new SplittableRandom(seed);
        loadOnGrid();
        // Six digits of each tangled scene would take most of the time.
        editor.display.tolerance.set(1e-4);
        Scene first = scene();
        for (int i = 1; i <= 200; i++) {
            if (scene().vertexCount() > 70 || PositionPart.singles(scene()).size() > 6) {
                key(Keys.Key.ESCAPE);
                ObjectEdits.flag(editor.document, Set.copyOf(Part.all(scene())), Obstacle.Flag.LOCKED, false);
                editor.document.edit("Thin out", first);
            }
            gesture();
            if (i % 50 == 0) {
                threads.rest();
                assertThat(editor.number.isCurrent()).isTrue();
            }
        }
        key(Keys.Key.ESCAPE);
        int steps = 0;
        for (; state().history().undo() != null; steps++) {
            editor.commands.undo().action().run();
        }
        assertThat(steps).isGreaterThan(20);
        assertThat(scene()).isEqualTo(first);
    }

    private void gesture() {
        shift = random.nextInt(8) == 0;
        switch (random.nextInt(12)) {
            case 0, 1, 2 -> {
                command("Select");
                hurriedDrag(interesting(), somewhere(editor.primal), PointerEvent.Button.PRIMARY);
            }
            case 3 -> {
                command(any(OUTLINES));
                for (int i = random.nextInt(2, 6); i > 0; i--) {
                    Spot corner = interesting();
                    hurriedDrag(corner, corner, PointerEvent.Button.PRIMARY);
                }
                key(Keys.Key.ENTER);
            }
            case 4 -> {
                command(any(SPANS));
                hurriedDrag(interesting(), interesting(), PointerEvent.Button.PRIMARY);
            }
            case 5 -> {
                Pane pane = any(List.of(editor.primal, editor.dual));
                hurriedDrag(somewhere(pane), somewhere(pane), any(List.of(PointerEvent.Button.values())));
                pane.wheel(somewhere(pane).page(), random.nextInt(-150, 150), shift, false);
            }
            case 6 -> {
                editor.toolbox.annotate(any(List.of(AnnotationTool.values())));
                hurriedDrag(interesting(), interesting(), PointerEvent.Button.PRIMARY);
            }
            case 7 -> {
                Show show = any(List.of(Show.values()));
                editor.document.look(view -> show.set(view, !show.isOn(view)));
                editor.display.dualKind.set(any(List.of(
                        ViewKind.DUAL,
                        ViewKind.DUAL,
                        ViewKind.LAYERS,
                        ViewKind.STACK,
                        ViewKind.GRAPH,
                        ViewKind.PROFILE)));
            }
            case 8 -> {
                List<PositionPart> there = PositionPart.singles(scene());
                PositionPart part = there.isEmpty() ? PointPart.P : any(there);
                perform(() -> ObjectEdits.convert(editor.document, part, any(List.of(PositionKind.values()))));
            }
            default -> keyOrCommand();
        }
        threads.frames();
    }

    private void keyOrCommand() {
        if (random.nextInt(3) == 0) {
            key(any(List.of(Keys.Key.values())));
        } else {
            List<Command> offered = commands().stream()
                    .filter(each -> each.enabled().getAsBoolean())
                    .toList();
            perform(any(offered).action());
        }
    }

    /** It has one frame at most, and now and then a key in its middle. */
    private void hurriedDrag(Spot from, Spot to, PointerEvent.Button button) {
        send(PointerEvent.Kind.MOVE, from, button, 0);
        send(PointerEvent.Kind.PRESS, from, button, 1);
        send(PointerEvent.Kind.MOVE, new Spot(from.pane(), from.page().towards(to.page(), 0.5)), button, 0);
        if (random.nextInt(3) == 0) {
            threads.pulse();
        }
        if (random.nextInt(12) == 0) {
            keyOrCommand();
        }
        send(PointerEvent.Kind.MOVE, to, button, 0);
        send(PointerEvent.Kind.RELEASE, to, button, 1);
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private Spot somewhere(Pane pane) {
        return new Spot(
                pane,
                new Vec(
                        random.nextDouble(pane.view.page().width()),
                        random.nextDouble(pane.view.page().height())));
    }

    /** Mostly a handle, a vertex or a centre, if one is in view. */
    private Spot interesting() {
        if (Part.all(scene()).isEmpty()) {
            return somewhere(editor.primal);
        }
        List<Handles.Handle> handles = new Handles(state(), editor.primal.viewport()).all();
        Part part = any(Part.all(scene()));
        Geometry shape = part.shape(scene());
        Vec world = shape == null || random.nextBoolean()
                ? part.bounds(scene()).center()
                : Vec.of(any(List.of(shape.getCoordinates())));
        Vec page = handles.isEmpty() || random.nextBoolean()
                ? at(world).page()
                : any(handles).at();
        return editor.primal.viewport().area().contains(page) && random.nextInt(4) > 0
                ? new Spot(editor.primal, page)
                : somewhere(editor.primal);
    }
}
