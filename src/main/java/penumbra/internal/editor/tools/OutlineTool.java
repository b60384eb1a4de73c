package penumbra.internal.editor.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Snapper;
import penumbra.internal.editor.state.Document;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Pen;

/** Draws a polygon or a polyline, one click a vertex. One drag makes a rectangle, or a single segment. */
final class OutlineTool implements Tool {
    private static final double SAME_SPOT = 6;

    private final Document document;
    private final String what;
    private final boolean closed;
    private final Consumer<List<Vec>> finished;
    private final List<Vec> points = new ArrayList<>();
    private Snapper.@Nullable Snapped next;
    /** Whether the first press is being dragged out to a rectangle. */
    private boolean boxing;

    private int fewestCorners;
    private @Nullable PointPart owner;

    OutlineTool(Document document, String what, boolean closed, Consumer<List<Vec>> finished) {
        this.document = document;
        this.what = what;
        this.closed = closed;
        this.finished = finished;
        fewestCorners = closed ? 3 : 2;
    }

    /** A closed outline that may also be a single segment. */
    OutlineTool orSegment() {
        fewestCorners = 2;
        return this;
    }

    /** An outline for p or q, whose draft has the colour of that point. */
    OutlineTool of(PointPart point) {
        owner = point;
        return this;
    }

    @Override
    public String hint() {
        return points.isEmpty()
                ? "Click the corners of " + what + ", or drag " + (closed ? "a rectangle" : "a straight one")
                        + ". By keyboard: arrows aim, Space places."
                : boxing
                        ? "Release at the opposite corner. Escape cancels."
                        : "Click the next corner. Enter or a double click ends, Backspace takes one back, Escape cancels.";
    }

    private Snapper.Snapped snap(Pointer pointer) {
        if (points.size() > 2 && pointer.distanceTo(points.get(0)) < SAME_SPOT) {
            return new Snapper.Snapped(points.get(0), Snapper.Target.VERTEX);
        }
        Vec last = points.isEmpty() || boxing ? null : points.get(points.size() - 1);
        return pointer.snapper().snap(document.scene(), pointer.world(), last, vertex -> true);
    }

    @Override
    public void moved(Pointer pointer) {
        next = snap(pointer);
    }

    @Override
    public void pressed(Pointer pointer) {
        Vec at = snap(pointer).position();
        boolean repeats = !points.isEmpty()
                && (at.equals(points.get(points.size() - 1))
                        || pointer.distanceTo(points.get(points.size() - 1)) < SAME_SPOT);
        boolean returns = points.size() > 2 && at.equals(points.get(0));
        if (!repeats && !(returns && closed)) {
            points.add(at);
        }
        if (returns || repeats && points.size() >= fewestCorners) {
            confirm();
        }
    }

    @Override
    public void dragged(Pointer pointer) {
        boxing = spansBox(pointer);
        moved(pointer);
    }

    private boolean spansBox(Pointer pointer) {
        if (!closed || points.size() != 1) {
            return false;
        }
        Vec span = pointer.page().minus(pointer.viewport().toPage(points.get(0)));
        return Math.min(Math.abs(span.x()), Math.abs(span.y())) > SAME_SPOT && span.length() > 3 * SAME_SPOT;
    }

    @Override
    public void released(Pointer pointer) {
        boxing = spansBox(pointer);
        if (boxing) {
            List<Vec> corners = Box.holding(List.of(points.get(0), snap(pointer).position()))
                    .corners();
            cancel();
            finished.accept(corners);
        } else if (!points.isEmpty() && pointer.distanceTo(points.get(points.size() - 1)) > 3 * SAME_SPOT) {
            pressed(pointer);
            if (fewestCorners == 2 && points.size() == 2) {
                confirm();
            }
        }
    }

    @Override
    public void left() {
        next = null;
    }

    @Override
    public boolean confirm() {
        if (points.isEmpty()) {
            return false;
        }
        if (points.size() < fewestCorners) {
            throw new BadInputException(
                    "it takes at least " + (fewestCorners == 3 ? "three" : "two") + " corners; Escape cancels");
        }
        finished.accept(List.copyOf(points));
        points.clear();
        return true;
    }

    @Override
    public boolean takeBack() {
        if (!points.isEmpty()) {
            points.remove(points.size() - 1);
        }
        return true;
    }

    @Override
    public boolean cancel() {
        boolean any = !points.isEmpty();
        boxing = false;
        points.clear();
        return any;
    }

    @Override
    public Consumer<Pen> overlay() {
        List<Vec> placed = List.copyOf(points);
        List<Vec> all = new ArrayList<>(points);
        Snapper.Snapped aim = next;
        if (aim != null) {
            all.add(aim.position());
        }
        boolean box = boxing && all.size() == 2;
        PointPart point = owner;
        return pen -> {
            Paint paint = point == null ? Guides.accent(pen) : pen.theme().of(point);
            if (box) {
                Guides.closedDraft(pen, Box.holding(all).corners());
            } else {
                Guides.draft(pen, all, closed, paint);
            }
            placed.forEach(corner -> Guides.square(
                    pen, pen.viewport().toPage(corner), 3, pen.theme().paper(), paint));
            Guides.snapped(pen, aim);
        };
    }
}
