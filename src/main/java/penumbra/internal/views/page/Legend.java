package penumbra.internal.views.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Wording;

/** What each colour means, in rows under a plot, or on a {@link Plate} where a figure's author has dragged it into the picture. */
public final class Legend {
    public static final double ROW = 17;

    private static final double TEXT = 11;
    private static final double GAP = 12;
    private static final double PAD = 4;
    private static final Pattern COUNT = Pattern.compile("(?<![\\p{L}#\\d])\\d[\\d.,]*(?=[ %)])");

    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> remarks = new ArrayList<>();

    private final UnaryOperator<Text> renamed;
    private final Wording place;
    private @Nullable ColorBar colorBar;

    /** @param renamed puts the user's names into an entry */
    Legend(UnaryOperator<Text> renamed, Wording place) {
        this.place = place;
        this.renamed = renamed;
    }

    /** How an entry's styles are shown. */
    public enum Mark {
        /** Text alone. */
        NONE(-5),
        AREA(11),
        LINE(15),
        DOT(9),
        /** Side by side, between a 0 and a 1. */
        SCALE(84);

        final double width;

        Mark(double width) {
            this.width = width;
        }
    }

    /** @param room the text whose width is kept for it */
    private record Entry(Mark mark, List<Style> styles, Text text, Text room) {
        Entry(Mark mark, List<Style> styles, Text text) {
            this(mark, styles, text, text);
        }

        /** What stays the same from frame to frame: not its counts, nor the words that lead in a list of names. */
        String key() {
            return mark + COUNT.matcher(words()).replaceAll("");
        }

        boolean isCounted() {
            return COUNT.matcher(words()).find();
        }

        private String words() {
            return text.toString().replaceFirst("^(blocked by|hourglass of|of) ", "");
        }

        boolean leads() {
            return !text.runs().isEmpty() && text.runs().get(0).text().equals("blocked by ");
        }

        /** For a later place in its list. */
        Entry following() {
            return leads()
                    ? new Entry(
                            mark,
                            styles,
                            new Text(text.runs().subList(1, text.runs().size())))
                    : this;
        }

        double markWidth() {
            return mark != Mark.SCALE && styles.size() > 1 ? Math.max(mark.width, 7 * styles.size()) : mark.width;
        }

        double width(Look look) {
            return look.size(markWidth() + 5) + room.width(look.size(TEXT));
        }
    }

    /** Says what a picture leaves out, where that is no reason for a note in the picture itself. */
    public void remark(String markup) {
        remarks.add(new Entry(Mark.NONE, List.of(), Text.markup("(" + markup + ")")));
    }

    /** A sentence, which comes after all marks. */
    public void say(Text sentence) {
        remarks.add(new Entry(Mark.NONE, List.of(), sentence));
    }

    public void add(Mark mark, Style style, String markup) {
        add(mark, List.of(style), Text.markup(markup));
    }

    public void add(Mark mark, List<Style> styles, Text text) {
        entries.add(new Entry(mark, styles, renamed.apply(text)));
    }

    /** A colour bar for probabilities, in so many steps. */
    public void addScale(DoubleFunction<Paint> shade, int steps, String markup) {
        List<Style> styles = IntStream.range(0, steps)
                .mapToObj(i -> Style.filled(shade.apply((i + 0.5) / steps)))
                .toList();
        entries.add(0, new Entry(Mark.SCALE, styles, Text.markup(markup)));
    }

    /** Stands under the picture, whether or not the entries do. */
    public void setColorBar(ColorBar bar) {
        colorBar = bar;
    }

    Optional<ColorBar> colorBar() {
        return Optional.ofNullable(colorBar);
    }

    /** One legend with every entry that any of these has, and room for the widest wording of each. */
    public static Legend union(List<Legend> legends) {
        Map<String, Entry> all = new LinkedHashMap<>();
        legends.stream()
                .flatMap(legend -> legend.all().stream())
                .forEach(entry -> all.merge(
                        entry.key(),
                        all.values().stream().anyMatch(Entry::leads) ? entry.following() : entry,
                        (first, next) -> new Entry(
                                first.mark,
                                first.styles,
                                first.text,
                                first.isCounted() && next.room.width(1) > first.room.width(1)
                                        ? next.room
                                        : first.room)));
        Legend union = new Legend(text -> text, legends.get(0).place);
        all.values().forEach(entry -> (entry.mark == Mark.NONE ? union.remarks : union.entries).add(entry));
        return union;
    }

    /** With one frame's colours and counts in this one's places. What only that frame has takes a vacant one, or comes last. */
    Legend updatedBy(Legend frame) {
        Map<String, Entry> now = new LinkedHashMap<>();
        frame.all().forEach(entry -> now.put(entry.key(), entry));
        List<Entry> newcomers = frame.entries.stream()
                .filter(entry -> entry.mark == Mark.AREA
                        && entries.stream().noneMatch(usual -> usual.key().equals(entry.key())))
                .map(Entry::following)
                .collect(Collectors.toCollection(ArrayList::new));
        Legend updated = new Legend(text -> text, frame.place);
        for (Entry usual : all()) {
            Entry own = now.remove(usual.key());
            boolean counted = usual.isCounted();
            if (own != null) {
                updated.entries.add(new Entry(own.mark, own.styles, counted ? own.text : usual.text, usual.room));
            } else if (counted || usual.mark == Mark.NONE) {
                updated.entries.add(new Entry(usual.mark, List.of(), Text.plain(""), usual.room));
            } else {
                // If its colour has passed to another, a newcomer takes its place, or else its mark stays blank.
                boolean passed = frame.entries.stream()
                        .anyMatch(other -> other.mark == Mark.AREA && other.styles.equals(usual.styles));
                List<Style> blank = List.of(Style.stroked(Theme.LIGHT.grey(0.35), 0.4));
                Optional<Entry> heir = newcomers.stream()
                        .filter(other ->
                                passed && !usual.leads() && other.text.width(TEXT) <= usual.room.width(TEXT) + GAP / 2)
                        .findFirst();
                heir.ifPresent(other -> {
                    newcomers.remove(other);
                    now.remove(other.key());
                });
                updated.entries.add(heir.map(other -> new Entry(other.mark, other.styles, other.text, usual.room))
                        .orElse(passed ? new Entry(usual.mark, blank, usual.text) : usual));
            }
        }
        updated.entries.addAll(now.values());
        return updated;
    }

    private List<Entry> all() {
        return Stream.concat(entries.stream(), remarks.stream()).toList();
    }

    /** The rows that all entries need under a picture of this width. */
    int rows(double width, Look look) {
        return place.hidden() || place.offset() != null ? 0 : lines(width, look).size();
    }

    private List<List<Entry>> lines(double width, Look look) {
        List<List<Entry>> lines = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Entry whole : all()) {
            double most = width - look.size(whole.markWidth() + 5);
            Entry entry = new Entry(
                    whole.mark,
                    whole.styles,
                    whole.text.shortened(most, look.size(TEXT)),
                    whole.room.shortened(most, look.size(TEXT)));
            if (used + entry.width(look) > width) {
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).add(entry);
            used += entry.width(look) + look.size(GAP);
        }
        return lines;
    }

    /** @param under its usual place */
    void draw(Pen pen, Box under) {
        if (place.hidden() || all().isEmpty()) {
            return;
        }
        Look look = pen.look();
        Box room = pen.viewport().area().grown(-look.size(Plate.MARGIN + PAD));
        double widest =
                all().stream().mapToDouble(entry -> entry.width(look)).max().orElseThrow();
        double width = Math.min(room.width(), widest + look.size(1));
        int rows = Math.max(1, Math.min(lines(width, look).size(), (int) (room.height() / look.size(ROW))));
        Plate plate =
                new Plate(pen, Plate.LEGEND, new Vec(width / 2 + look.size(PAD), look.size(ROW * rows + PAD) / 2));
        if (place.offset() == null) {
            plate.offer(under);
            draw(pen, under, look.legendRows());
        } else {
            Box box = plate.placed(place);
            plate.draw(box);
            draw(pen, Box.around(box.center(), width / 2, look.size(ROW * rows) / 2), rows);
        }
    }

    private void draw(Pen pen, Box box, int rows) {
        Look look = pen.look();
        List<List<Entry>> lines = lines(box.width(), look);
        int left = entries.size() + remarks.size();
        for (int row = 0; row < Math.min(lines.size(), rows); row++) {
            double x = box.minX();
            double y = box.minY() + look.size(ROW) * (row + 0.5);
            boolean overflows = row == rows - 1 && lines.size() > rows;
            for (Entry entry : lines.get(row)) {
                if (overflows && x + entry.width(look) + look.size(60) > box.maxX()) {
                    break;
                }
                drawMark(pen, entry, x, y);
                pen.text(
                        entry.text,
                        x + look.size(entry.markWidth() + 5),
                        y,
                        0,
                        TEXT,
                        pen.theme().grey(0.82));
                x += entry.width(look) + look.size(GAP);
                left--;
            }
            if (overflows) {
                pen.text(
                        Text.plain("+ " + left + " more"),
                        x,
                        y,
                        0,
                        TEXT,
                        pen.theme().grey(0.6));
            }
        }
    }

    private static void drawMark(Pen pen, Entry entry, double x, double y) {
        Look look = pen.look();
        double width = look.size(entry.markWidth());
        double inset = entry.mark == Mark.SCALE ? look.size(10) : 0;
        double each = (width - 2 * inset) / entry.styles.size();
        double half = look.size(5.5);
        for (int i = 0; i < entry.styles.size(); i++) {
            double from = x + inset + i * each;
            double to = entry.mark == Mark.SCALE ? x + width - inset : from + each;
            Style style = entry.styles.get(i);
            pen.add(
                    switch (entry.mark) {
                        case DOT -> new Item.Oval(Ellipse.circle(from + each / 2, y, look.size(3.5)), style);
                        case LINE -> new Item.Shape(List.of(Polyline.open(from, y, to, y)), style);
                        case AREA, SCALE, NONE ->
                            new Item.Shape(List.of(Polyline.rectangle(from, y - half, to, y + half)), style);
                    });
        }
        if (entry.mark == Mark.SCALE) {
            Polyline frame = Polyline.rectangle(x + inset, y - half, x + width - inset, y + half);
            pen.add(new Item.Shape(List.of(frame), look.line(pen.theme().grey(0.45), 0.6)));
            pen.text(Text.markup("$0$"), x, y, 0, TEXT, pen.theme().grey(0.82));
            pen.text(Text.markup("$1$"), x + width, y, 1, TEXT, pen.theme().grey(0.82));
        }
    }
}
