package penumbra.internal.views.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Annotated;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Wording;

/**
 * Places labels inside an area, clear of each other and of reserved marks, and of lines as far as can be. An automatic
 * label that finds no place is left out. The user may have moved, reworded or hidden it.
 */
public final class Labels {
    /** Directions to try on the page, the most natural first. */
    private static final int[][] SIDES = {{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}};

    private static final int RINGS = 3;

    /** What each step down a list of places costs, in {@link InkGrid}'s units. */
    private static final double RELUCTANCE = 0.14;

    /** A label that leaves a wider gap to what it names, in points where the font is 12, gets a leader. */
    private static final double APART = 9;

    /** What it costs to stand so far away that a leader is needed: as much as a line through a short label. */
    private static final double LEADER = 2.5;

    private final Pen pen;
    private final Box area;
    private final List<Box> taken = new ArrayList<>();
    private final List<Item> placed = new ArrayList<>();
    private final List<DragTarget> dragTargets = new ArrayList<>();
    /** For a label that has not found a place yet, the anchor of its first try, from which a dragged one is measured. */
    private final Map<Annotated, LabelPath> firstTries = new HashMap<>();

    private @Nullable Paint backing;
    private @Nullable Paint backingOverLines;

    Labels(Pen pen) {
        this.pen = pen;
        this.area = pen.viewport().area();
    }

    List<Item> placed() {
        return placed;
    }

    List<DragTarget> dragTargets() {
        return dragTargets;
    }

    public void reserve(Box box) {
        taken.add(box);
    }

    boolean isFree(Box box) {
        return taken.stream().noneMatch(box::intersects);
    }

    /** From now on labels stand on a tablet of this colour, which keeps them legible on any ground. A printed map is light, so there only those get one that a line runs through. */
    void backWith(Paint paint) {
        if (pen.look().has(Look.Use.PRINT)) {
            backingOverLines = paint;
        } else {
            backing = paint;
        }
    }

    @Nullable
    public Paint backing() {
        return backing;
    }

    public boolean beside(Text text, Vec anchor, double gap, double size, Paint paint) {
        tie(text, anchor);
        return area.contains(anchor)
                && automatic(
                        new TextBlock(List.of(text), size, paint, backing), anchor, half -> ring(anchor, gap, half));
    }

    /** As {@link #beside}, for words of the user's that another view has too. They are never left out. */
    public void repeat(TextBlock block, Vec anchor, double gap) {
        Text text = block.lines().get(0);
        Annotated subject = pen.wordings().subject(text);
        Wording wording = subject.wording(pen.artwork());
        TextBlock worded = wording.text().isBlank() ? block : pen.wordings().automatic(block, wording);
        LabelPath path = LabelPath.at(anchor).naming(List.of());
        List<Vec> places = ring(anchor, gap, worded.half());
        if (!wording.hidden()) {
            Vec at = wording.offset() == null
                    ? best(worded, places, path).orElse(places.get(0))
                    : anchor.plus(onPage(wording));
            put(worded, at, subject, path, Wordings.markup(text, wording));
        }
    }

    /** As {@link #beside}, but close by if there is room, within a wide gap if a bold line runs at its end, and never nearer to a rival, whose label it would seem to be. */
    public void besideOwn(Text text, Vec anchor, List<Vec> rivals, double gap, double size, Paint paint) {
        tie(text, anchor);
        Predicate<Vec> own = place -> rivals.stream()
                .filter(rival -> !rival.equals(anchor))
                .allMatch(rival -> place.distance(anchor) <= place.distance(rival)
                        && (place.x() != anchor.x() || rival.distance(anchor) > size));
        TextBlock block = new TextBlock(List.of(text), size, paint, backing);
        for (int places : new int[] {SIDES.length, RINGS * SIDES.length}) {
            if (!area.contains(anchor)
                    || automatic(
                            block,
                            anchor,
                            half -> Stream.of(gap, Math.min(gap, pen.look().size(5)))
                                    .distinct()
                                    .flatMap(away ->
                                            ring(anchor, away, half).stream().limit(places))
                                    .filter(own)
                                    .toList())) {
                return;
            }
        }
    }

    /** The middles of a label of this half size around a point, from near to far. */
    public static List<Vec> ring(Vec anchor, double gap, Vec half) {
        List<Vec> places = new ArrayList<>();
        for (int ring = 0; ring < RINGS; ring++) {
            for (int[] side : SIDES) {
                double away = (gap + ring * 1.2 * half.y()) / (side[0] * side[1] == 0 ? 1 : 1.9);
                places.add(anchor.plus(new Vec(side[0] * (away + half.x()), side[1] * (away + half.y()))));
            }
        }
        return places;
    }

    /**
     * Just outside a box, at the middle of a side or else at a corner. A slender box is labelled on a long side first,
     * since a label at its end would fill the gap to the next one in a row.
     */
    public boolean around(Text text, Box box, double gap, double size, Paint paint) {
        return around(new TextBlock(List.of(text), size, paint, backing), box, gap, place -> false);
    }

    /** @param foreign whether a label there would seem to name something else, which only a leader makes good */
    public boolean around(TextBlock block, Box box, double gap, Predicate<Box> foreign) {
        LabelPath path =
                firstTries.getOrDefault(pen.wordings().subject(block.lines().get(0)), LabelPath.at(box.center()));
        return automatic(block, box.center(), half -> {
            Vec reach = half.plus(new Vec(box.width() / 2 + gap, box.height() / 2 + gap));
            Vec first = box.height() > 2 * box.width() ? new Vec(1, 0) : new Vec(0, -1);
            Vec second = new Vec(-first.y(), -first.x());
            List<Vec> ways = List.of(
                    first,
                    first.times(-1),
                    second,
                    second.times(-1),
                    new Vec(0.8, -0.8),
                    new Vec(-0.8, -0.8),
                    new Vec(0.8, 0.8),
                    new Vec(-0.8, 0.8));
            // In print it may step back, over a ring that runs about the box or out of a crowd.
            return (pen.look().has(Look.Use.PRINT) ? Stream.of(0, 5, 12, 20, 28) : Stream.of(0))
                    .map(pen.look()::size)
                    .flatMap(back -> ways.stream()
                            .map(way -> box.center()
                                    .plus(new Vec(way.x() * (reach.x() + back), way.y() * (reach.y() + back)))))
                    .filter(at -> {
                        Box place = Box.around(at, half.x(), half.y());
                        return isApart(place, path) || !foreign.test(place.grown(-0.1 * block.size()));
                    })
                    .toList();
        });
    }

    /** At a point, or a little aside if a line passes there. */
    public boolean near(Text text, Vec center, double slack, double size, Paint paint) {
        return automatic(new TextBlock(List.of(text), size, paint, backing), center, half -> spread(center, slack));
    }

    static List<Vec> spread(Vec center, double slack) {
        List<Vec> places = new ArrayList<>(List.of(center));
        for (int i = 0; i < 16; i++) {
            places.add(center.plus(Vec.polar(Math.PI / 4 * (i - 2)).times(i < 8 ? slack / 2 : slack)));
        }
        return places;
    }

    /** How much of lines would run through a label in a box; one ordinary line gives about its width over 2.5 points. */
    public double ink(Box box) {
        return pen.inkGrid().in(box);
    }

    /**
     * In a gap of one of some lines, at whichever of these places on them has the least ink about it and the least further
     * cost. That place changes with the picture, so a moved label is measured from a fixed point. It comes back to its
     * lines while its own spot is out of the picture.
     */
    public void onLine(TextBlock usual, Vec fixed, List<Vec> places, List<Polyline> lines, ToDoubleFunction<Vec> cost) {
        Text text = usual.lines().get(0);
        Annotated subject = pen.wordings().subject(text);
        Wording wording = subject.wording(pen.artwork());
        if (wording.hidden() || places.isEmpty()) {
            return;
        }
        TextBlock block = pen.wordings().automatic(usual, wording);
        Optional.of(fixed.plus(onPage(wording)))
                .filter(at -> wording.offset() != null && area.contains(at))
                .or(() -> places.stream()
                        .filter(at -> area.contains(block.boxAt(at)) && isFree(block.boxAt(at)))
                        .map(at -> Map.entry(
                                at,
                                cost.applyAsDouble(at)
                                        + 3 * ink(block.boxAt(at))
                                        + ink(block.boxAt(at).grown(block.size() / 2))))
                        .min(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey))
                .ifPresent(at ->
                        put(block, at, subject, LabelPath.at(fixed).naming(lines), Wordings.markup(text, wording)));
    }

    public boolean centered(Text text, Vec center, double size, Paint paint) {
        return backed(text, center, size, paint, backing);
    }

    /** Centred, on a tablet of some colour or on none. */
    public boolean backed(Text text, Vec center, double size, Paint paint, @Nullable Paint tablet) {
        return automatic(new TextBlock(List.of(text), size, paint, tablet), center, half -> List.of(center));
    }

    /** @param places for the middle of a label with this half size, the most natural first */
    public boolean automatic(TextBlock usual, Vec anchor, Function<Vec, List<Vec>> places) {
        Text text = usual.lines().get(0);
        Annotated subject = pen.wordings().subject(text);
        Wording wording = subject.wording(pen.artwork());
        if (wording.hidden()) {
            return true;
        }
        TextBlock block = pen.wordings().automatic(usual, wording);
        LabelPath path = firstTries.computeIfAbsent(subject, key -> LabelPath.at(anchor));
        Vec base = path.at(0);
        Optional<Vec> center = wording.offset() != null
                ? Optional.of(base)
                        .filter(at -> area.grown(block.size()).contains(at))
                        .map(at -> at.plus(onPage(wording)))
                : best(block, places.apply(block.half()), path)
                        .or(() ->
                                Optional.of(anchor).filter(at -> !wording.text().isEmpty() && area.contains(at)));
        center.ifPresent(at -> {
            put(block, at, subject, path, Wordings.markup(text, wording));
            firstTries.remove(subject);
        });
        return center.isPresent();
    }

    /** Ties a label to one place in an object with this outline, however it comes to be set at this size of the figure. */
    public void root(Text text, Vec anchor, List<Polyline> outline) {
        if (area.contains(anchor)) {
            firstTries.put(pen.wordings().subject(text), LabelPath.at(anchor).naming(outline));
        }
    }

    private void tie(Text text, Vec point) {
        if (area.contains(point)) {
            firstTries.putIfAbsent(
                    pen.wordings().subject(text), LabelPath.at(point).naming(List.of()));
        }
    }

    /** From a label's place to its middle. */
    public Vec onPage(Wording wording) {
        Vec offset = Objects.requireNonNullElse(wording.offset(), Vec.ZERO);
        return new Vec(pen.look().size(offset.x()), -pen.look().size(offset.y()))
                .plus(pen.viewport().stepOnPage(wording.shift()));
    }

    private boolean isClearOfLabels(Box box) {
        return dragTargets.stream()
                .noneMatch(target ->
                        target.role() == DragTarget.Role.LABEL && target.box().intersects(box));
    }

    /** The middles of a label that stands off from a point, beyond the lines that crowd about it. */
    public static List<Vec> afar(Vec anchor, Vec half, Look look) {
        List<Vec> places = new ArrayList<>();
        for (int i = 0; i < 48; i++) {
            Vec way = Vec.polar(Math.PI / 8 * (5 * i - 2));
            double gap = look.size(16 + 11 * Math.floorDiv(i, 16));
            places.add(anchor.plus(new Vec(way.x() * (gap + half.x()), way.y() * (gap + half.y()))));
        }
        return places;
    }

    /** The free place with the fewest lines through it, and close to what it names unless that is much worse. */
    public Optional<Vec> best(TextBlock block, List<Vec> places, LabelPath path) {
        Vec half = block.half();
        Vec best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < places.size() && reluctance(i) < least; i++) {
            Box box = Box.around(places.get(i), half.x(), half.y());
            if (area.contains(box) && isFree(box)) {
                double cost =
                        reluctance(i) + (places.size() == 1 ? 0 : pen.inkGrid().in(box));
                cost += cost < least && isApart(box, path) ? LEADER : 0;
                best = cost < least ? places.get(i) : best;
                least = Math.min(least, cost);
            }
        }
        return Optional.ofNullable(best);
    }

    /** Past the rings, the places are all much alike. */
    private static double reluctance(int place) {
        int near = RINGS * SIDES.length;
        return RELUCTANCE * (Math.min(place, near) + Math.max(0, place - near) / 6.0);
    }

    private boolean isApart(Box box, LabelPath path) {
        if (!path.tied()) {
            return false;
        }
        Vec foot = path.foot(box.center());
        return box.nearest(foot).distance(foot) > pen.look().size(APART) && area.contains(foot);
    }

    /** From the edge of a label to its object. It stops short of a point, which has a mark of its own. */
    private Item leader(Box box, LabelPath path, Paint paint) {
        Look look = pen.look();
        Vec foot = path.foot(box.center());
        Vec way = foot.minus(box.center()).unit();
        double edge = Math.min(box.width() / 2 / Math.abs(way.x()), box.height() / 2 / Math.abs(way.y()));
        double shortOf = path.object().isEmpty() && path.points().size() == 1 ? look.size(3.5) : 0;
        return new Item.Shape(
                List.of(Polyline.of(
                        List.of(box.center().plus(way.times(edge + look.size(1))), foot.minus(way.times(shortOf))),
                        false)),
                look.line(paint, 0.65));
    }

    /** On whatever lines there are. It gives way only to the area's edge and to another label, as in a smaller figure. */
    public void put(TextBlock block, Vec wish, Annotated subject, LabelPath path, String markup) {
        Vec center = Stream.of(0, 1, 2, 4, 6)
                .flatMap(steps -> spread(wish, steps * block.size() * 0.8).stream())
                .map(place -> block.inside(area, place))
                .filter(place -> isClearOfLabels(block.boxAt(place).grown(-0.1 * block.size())))
                .findFirst()
                .orElseGet(() -> block.inside(area, wish));
        taken.add(block.boxAt(center));
        if (isApart(block.boxAt(center), path)) {
            placed.add(0, leader(block.boxAt(center), path, block.paint()));
        }
        if (backingOverLines != null
                && block.tablet() == null
                && pen.inkGrid().in(block.boxAt(center).grown(-0.3 * block.size())) > LEADER / 4) {
            placed.add(new Item.Shape(
                    List.of(Polyline.rounded(block.boxAt(center), 0.3 * block.size())),
                    Style.filled(backingOverLines)));
        }
        // On a map's gold, a light colour would not stand out.
        Paint paint = backingOverLines == null
                ? block.paint()
                : block.paint().mixed(pen.theme().ink(), 0.4);
        placed.addAll(new TextBlock(block.lines(), block.size(), paint, block.tablet()).itemsAt(center));
        dragTargets.add(new DragTarget(DragTarget.Role.LABEL, subject, 0, block.boxAt(center), path, markup));
    }
}
