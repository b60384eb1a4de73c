package penumbra.internal.views.page;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;

/** Remarks on what a picture leaves out, stacked up from its bottom left corner and wrapped to its width. */
final class CornerNotes {
    private static final double SIZE = 10.5;
    private static final double ROW = 14.5;
    private static final double MARGIN = 4;

    private final Box area;
    private final Look look;
    private final Set<Text> said = new LinkedHashSet<>();
    private final List<Item> items = new ArrayList<>();
    private int rows;

    CornerNotes(Box area, Look look) {
        this.area = area;
        this.look = look;
    }

    List<Item> items() {
        return items;
    }

    /** Moves all remarks to a strip outside the picture, where they cover nothing, if they fit there. */
    void moveTo(Box strip) {
        if (rows > 0 && rows * look.size(ROW) <= strip.height() && strip.width() >= area.width()) {
            double margin = look.size(MARGIN);
            CornerNotes outside = new CornerNotes(
                    new Box(
                            strip.minX() - 2 * margin,
                            strip.minY() - margin,
                            strip.maxX(),
                            strip.minY() + margin + rows * look.size(ROW)),
                    look);
            said.forEach(outside::add);
            items.clear();
            items.addAll(outside.items);
        }
    }

    /** Returns the boxes that it covers. A remark is made once. */
    List<Box> add(Text text) {
        double size = look.size(SIZE);
        double margin = look.size(MARGIN);
        List<Text> lines = said.add(text) ? text.wrapped(area.width() - 4 * margin, size) : List.of();
        int room = Math.max(0, (int) ((area.height() - margin) / look.size(ROW)) - rows);
        if (lines.size() > room) {
            Text rest = lines.stream()
                    .skip(Math.max(0, room - 1))
                    .reduce(Text::then)
                    .orElseThrow();
            lines = Stream.concat(
                            lines.stream().limit(Math.max(0, room - 1)),
                            Stream.of(rest.shortened(area.width() - 4 * margin, size)))
                    .limit(room)
                    .toList();
        }
        List<Box> boxes = new ArrayList<>();
        rows += lines.size();
        for (int i = 0; i < lines.size(); i++) {
            double top = area.maxY() - margin - look.size(ROW) * (rows - i);
            Box box = new Box(
                    area.minX() + margin,
                    top,
                    area.minX() + 3 * margin + lines.get(i).width(size),
                    top + look.size(ROW));
            items.add(new Item.Shape(
                    List.of(Polyline.of(box.corners(), true)),
                    Style.filled(look.theme().paper().faded(0.85))));
            items.add(new Item.Label(
                    lines.get(i),
                    box.minX() + margin,
                    box.center().y() + 0.35 * size,
                    0,
                    size,
                    look.theme().grey(0.75)));
            boxes.add(box);
        }
        return boxes;
    }
}
