package penumbra.internal.views.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.figure.Length;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Plot;

/**
 * Puts panels on a page, in rows. Text keeps its size: where room is short, there are fewer panels
 * to a row and fewer rows of legend, and at last no axes and no legend.
 */
final class PageLayout {
    // Widths of a panel, in points where the font is 12.
    private static final double ROOMY = 230;
    private static final double ROOMY_BARE = 150;
    private static final double LEAST_WITH_AXES = 165;
    private static final double LEAST_WITH_LEGEND = 140;
    private static final double LEAST = 75;

    /** Panels in several rows are at most this high for their width, so that the figure does not fill the column. */
    private static final double STACKED = 0.68;

    private static final double LEAST_HEIGHT = 36;
    /** The height of a row that holds only plots, as a share of that of the others. */
    private static final double PLOT_ROW = 0.5;

    private static final double GAP = 12;
    private static final double HEADING = 19;
    private static final double LETTER = 19;
    private static final int MOST_LEGEND_ROWS = 5;
    private static final double SLIDE_STROKES = 1.35;

    /** The room under a frame title, as a share of the width of a 16:9 slide's text: 6.7 cm in beamer. */
    private static final double SLIDE_ASPECT = 0.48;

    private final FigurePlan plan;
    private final Look look;
    private final List<Content> samples;
    private final List<Box> pages = new ArrayList<>();
    private final List<Look> looks = new ArrayList<>();
    private final Map<Integer, Legend> steadyLegends = new HashMap<>();
    private final int columns;
    private final double height;

    /**
     * One panel.
     *
     * @param barBelow whether it is a map that needs room for its colour bar
     * @param aspect the height that it wants, as a share of its width
     */
    record Slot(
            ViewKind kind,
            View view,
            boolean mapped,
            boolean barBelow,
            double aspect,
            BiFunction<Box, Look, Panel> painter) {}

    /** @param headings the first that fits stands over the panels */
    record Content(List<Slot> slots, List<Text> headings, Function<List<Panel>, Figure.Landmarks> landmarks) {}

    /**
     * A figure for a slide that would be too tall under a frame title gets longer rows, and then lower panels, as far as
     * they stay legible.
     *
     * @param samples the layout has room for each of these, which have the same slots
     * @param before the panels as they were last drawn, whose legends save drawing each once more; or none
     */
    static PageLayout of(FigurePlan plan, Look look, List<Content> samples, List<Panel> before) {
        PageLayout natural = new PageLayout(plan, look, samples, before);
        double most = SLIDE_ASPECT * Math.max(plan.width(), Length.Preset.BEAMER_WIDE.points());
        if (plan.style() != FigurePlan.Manner.SLIDES || plan.height() > 0 || natural.height <= most) {
            return natural;
        }
        int count = plan.panels().size();
        FigurePlan wide =
                plan.columns() > 0 ? plan : plan.arranged(count <= 3 ? count : (count + 1) / 2, plan.letters());
        PageLayout inRows = new PageLayout(wide, look, samples, before);
        try {
            return inRows.height <= most
                    ? inRows
                    : new PageLayout(wide.sized(plan.width(), most, plan.crop()), look, samples, before);
        } catch (BadInputException tooLow) {
            return inRows;
        }
    }

    private PageLayout(FigurePlan plan, Look look, List<Content> samples, List<Panel> before) {
        this.plan = plan;
        this.look = look;
        this.samples = samples;
        List<Slot> slots = samples.get(0).slots();
        columns = columns(slots);
        int rows = (slots.size() + columns - 1) / columns;
        double[] widths = widths(slots, columns);
        for (int i = 0; i < slots.size(); i++) {
            // A map's neighbours leave the same room under them, so that their frames line up.
            int first = i / columns * columns;
            List<Slot> row = slots.subList(first, Math.min(slots.size(), first + columns));
            boolean mapped = row.stream().anyMatch(Slot::mapped);
            looks.add(lookFor(slots.get(i).kind(), widths[i])
                    .with(Look.Use.BAR_INSIDE, row.stream().noneMatch(Slot::barBelow))
                    .with(Look.Use.COLOR_BAR, mapped && !plan.without().contains(Look.Extra.LEGEND.name())));
        }
        double top = samples.stream().allMatch(sample -> sample.headings().isEmpty()) ? 0 : look.size(HEADING);
        double under = isLettered() ? look.size(LETTER) : 0;
        double[] weights = rowWeights();
        double bare = IntStream.range(0, slots.size())
                .filter(i -> slots.get(i).kind() != ViewKind.PLOT || isAllPlots(0, slots.size()))
                .mapToDouble(i -> naturalHeight(
                        slots.get(i),
                        widths[i],
                        looks.get(i),
                        rows > 1 && !plan.crop() && !isAllPlots(columns, slots.size())))
                .max()
                .orElseThrow();
        int[] legends = legendRows(samples, before, widths, bare);
        if (plan.height() > 0) {
            double each = (plan.height() - top - (rows - 1) * look.size(GAP / 2)) / rows - under;
            Arrays.setAll(legends, row -> (int) Math.max(
                    0, Math.min(legends[row], (each - look.size(3 * LEAST_HEIGHT)) / look.size(Legend.ROW))));
            bare = (rows * each - look.size(Legend.ROW) * IntStream.of(legends).sum())
                    / DoubleStream.of(weights).sum();
            requireHeight(bare * DoubleStream.of(weights).min().orElseThrow());
        }
        for (int row = 0; row < rows; row++) {
            int end = Math.min(slots.size(), (row + 1) * columns);
            double used = Arrays.stream(widths, row * columns, end)
                    .map(width -> width + look.size(GAP))
                    .sum();
            double left = (plan.width() - used + look.size(GAP)) / 2;
            boolean plots = isAllPlots(row * columns, end);
            double own = plots && plan.height() == 0
                    ? Math.max(look.size(3.4 * LEAST_HEIGHT), bare * weights[row])
                    : bare * weights[row];
            double bottom = top + own + look.size(Legend.ROW) * legends[row];
            for (int i = row * columns; i < end; i++) {
                boolean axes = looks.get(i).has(Look.Extra.AXES) && own >= look.size((plots ? 2 : 2.6) * LEAST_HEIGHT);
                looks.set(i, looks.get(i).withLegendRows(legends[row]).with(Look.Extra.AXES, axes));
                pages.add(new Box(left, top, left + widths[i], bottom));
                left += widths[i] + look.size(GAP);
            }
            top = bottom + under + look.size(GAP / 2);
        }
        height = plan.height() > 0 ? plan.height() : top - look.size(GAP / 2);
    }

    private boolean isAllPlots(int from, int to) {
        return plan.panels().subList(from, to).stream().allMatch(panel -> panel.kind() == ViewKind.PLOT);
    }

    private double[] rowWeights() {
        int count = plan.panels().size();
        return IntStream.iterate(0, first -> first < count, first -> first + columns)
                .mapToDouble(first -> {
                    double own = plan.panels().get(first).height();
                    boolean low = isAllPlots(first, Math.min(count, first + columns)) && !isAllPlots(0, count);
                    double usual = low ? PLOT_ROW : 1;
                    return own > 0 ? own : usual;
                })
                .toArray();
    }

    private boolean isLettered() {
        return plan.letters() && plan.panels().size() > 1;
    }

    private void requireHeight(double each) {
        if (each < look.size(LEAST_HEIGHT)) {
            throw new BadInputException("the figure is too low for its panels; make it higher, or the font smaller");
        }
    }

    private double share(int columns) {
        return (plan.width() - look.size(GAP) * (columns - 1)) / columns;
    }

    /** As many as the plan asks for and are legible. Left to itself, it makes the rows equally full. */
    private int columns(List<Slot> slots) {
        if (plan.width() < look.size(LEAST)) {
            throw new BadInputException("the figure is too narrow for its font; make it wider, or the font smaller");
        }
        boolean wordy = slots.stream()
                .anyMatch(
                        slot -> hasAxes(slot.kind()) || slot.kind() == ViewKind.GRAPH || slot.kind() == ViewKind.STACK);
        double least = look.size(plan.columns() > 0 ? LEAST : wordy ? ROOMY : ROOMY_BARE);
        int columns = plan.columns() > 0 ? Math.min(plan.columns(), slots.size()) : slots.size();
        while (columns > 1 && share(columns) < least) {
            columns--;
        }
        int rows = (slots.size() + columns - 1) / columns;
        return plan.columns() > 0 ? columns : (slots.size() + rows - 1) / rows;
    }

    /** By their weights. Those are equal unless set, but in a single cropped row each is as wide as its shape needs. */
    private double[] widths(List<Slot> slots, int columns) {
        boolean shaped = plan.crop() && columns == slots.size();
        double[] widths = new double[slots.size()];
        Arrays.setAll(widths, i -> {
            double usual =
                    shaped ? 1 / Math.max(0.45, Math.min(1.1, slots.get(i).aspect())) : 1;
            return plan.panels().get(i).width() > 0 ? plan.panels().get(i).width() : usual;
        });
        for (int first = 0; first < widths.length; first += columns) {
            int end = Math.min(widths.length, first + columns);
            double mean = Arrays.stream(widths, first, end).average().orElseThrow();
            double each = share(isAllPlots(first, end) ? end - first : columns);
            for (int i = first; i < end; i++) {
                widths[i] *= each / mean;
            }
        }
        return widths;
    }

    private boolean hasAxes(ViewKind kind) {
        return look.has(Look.Extra.AXES)
                || kind.isPlot()
                        && plan.style() != FigurePlan.Manner.STANDARD
                        && !plan.without().contains(Look.Extra.AXES.name());
    }

    private Look lookFor(ViewKind kind, double width) {
        return look.withLegendRows(0)
                .with(Look.Extra.AXES, hasAxes(kind) && width >= look.size(LEAST_WITH_AXES))
                .with(Look.Extra.LEGEND, look.has(Look.Extra.LEGEND) && width >= look.size(LEAST_WITH_LEGEND));
    }

    /** Without the legend. A graph needs room for its rows of text, however narrow it is. */
    private static double naturalHeight(Slot slot, double width, Look look, boolean stacked) {
        Box trial = new Box(0, 0, width, 10 * width);
        Box area = Plot.area(trial, look);
        double least = look.size(slot.kind() == ViewKind.GRAPH || slot.kind() == ViewKind.STACK ? 190 : LEAST_HEIGHT);
        double aspect = stacked && slot.kind() != ViewKind.STACK ? Math.min(STACKED, slot.aspect()) : slot.aspect();
        return trial.height() - area.height() + Math.max(least, aspect * area.width());
    }

    /** For each row of panels. Unless they were drawn before, it draws them once to see. */
    private int[] legendRows(List<Content> samples, List<Panel> before, double[] widths, double bare) {
        int[] rows = new int[(widths.length + columns - 1) / columns];
        for (int i = 0; i < widths.length; i++) {
            Box page = new Box(0, 0, widths[i], bare);
            int index = i;
            int needed = 0;
            if (looks.get(i).has(Look.Extra.LEGEND) && before.size() == widths.length) {
                needed = before.get(i).legendRows();
            } else if (looks.get(i).has(Look.Extra.LEGEND)) {
                List<Panel> trials = samples.stream()
                        .map(sample -> sample.slots().get(index).painter().apply(page, looks.get(index)))
                        .toList();
                Legend all = trials.size() == 1
                        ? trials.get(0).legend()
                        : Legend.union(trials.stream().map(Panel::legend).toList());
                needed = Plot.legendRows(all, trials.get(0), page, looks.get(i));
                if (trials.size() > 1) {
                    steadyLegends.put(i, all);
                }
            }
            rows[i / columns] = Math.max(rows[i / columns], Math.min(MOST_LEGEND_ROWS, needed));
        }
        return rows;
    }

    List<Panel> panels(Content content) {
        return IntStream.range(0, pages.size())
                .mapToObj(i -> {
                    Panel panel = content.slots().get(i).painter().apply(pages.get(i), looks.get(i));
                    Legend steady = steadyLegends.get(i);
                    return steady == null ? panel : Plot.withSteadyLegend(panel, steady, pages.get(i), looks.get(i));
                })
                .toList();
    }

    Sheet draw(Content content) {
        List<Panel> panels = panels(content);
        return new Sheet(
                figure(content, panels),
                IntStream.range(0, pages.size())
                        .mapToObj(i -> new Sheet.Cell(
                                content.slots().get(i).kind(),
                                content.slots().get(i).view(),
                                pages.get(i),
                                looks.get(i),
                                panels.get(i)))
                        .toList(),
                columns);
    }

    private Figure figure(Content content, List<Panel> panels) {
        List<Item> items = new ArrayList<>();
        panels.forEach(panel ->
                items.addAll(plan.style() == FigurePlan.Manner.SLIDES ? strengthened(panel.items()) : panel.items()));
        Paint ink = look.theme().ink();
        // Letters stand over each other, also where only some of the panels give room to axes.
        boolean mixed = columns < pages.size()
                && looks.stream()
                                .map(each -> each.has(Look.Extra.AXES))
                                .distinct()
                                .count()
                        > 1;
        if (isLettered()) {
            items.add(new Item.Group(
                    "letters",
                    IntStream.range(0, pages.size())
                            .<Item>mapToObj(i -> new Item.Label(
                                    Text.plain("(" + (char) ('a' + i) + ")"),
                                    (mixed
                                                    ? pages.get(i)
                                                    : panels.get(i).viewport().area())
                                            .center()
                                            .x(),
                                    pages.get(i).maxY() + look.size(LETTER - 4),
                                    0.5,
                                    look.size(13),
                                    ink))
                            .toList()));
        }
        List<Text> headings = content.headings();
        if (!headings.isEmpty()) {
            double size = look.size(13);
            // In a film it starts at one place in every frame, so that it does not jitter as its digits change.
            int form = IntStream.range(0, headings.size())
                    .filter(i -> headingWidth(i, headings) <= plan.width())
                    .findFirst()
                    .orElse(headings.size() - 1);
            double left = Math.max(0, (plan.width() - headingWidth(form, headings)) / 2);
            boolean film = samples.size() > 1;
            Text heading = headings.get(form).shortened(plan.width(), size);
            items.add(new Item.Group(
                    "probability",
                    List.of(new Item.Label(
                            heading,
                            film ? Math.min(left, plan.width() - heading.width(size)) : plan.width() / 2,
                            size,
                            film ? 0 : 0.5,
                            size,
                            ink))));
        }
        List<String> complaints = panels.stream()
                .flatMap(panel -> panel.complaints().stream())
                .distinct()
                .toList();
        return new Figure(
                plan.width(),
                height,
                look.has(Look.Use.ROMAN) ? roman(items) : items,
                content.landmarks().apply(panels),
                complaints);
    }

    /** Of one form of the heading: the widest that the samples have, or else its own. */
    private double headingWidth(int form, List<Text> own) {
        return samples.stream()
                .map(Content::headings)
                .filter(each -> each.size() == own.size())
                .mapToDouble(each -> each.get(form).width(look.size(13)))
                .max()
                .orElseGet(() -> own.get(form).width(look.size(13)));
    }

    /** Ticks, letters and notes join the labels in LaTeX's fonts, which need no enlarging where no other font stands beside them. */
    private static List<Item> roman(List<Item> items) {
        return items.stream()
                .map(item -> {
                    if (item instanceof Item.Label label) {
                        Text text = LabelMarkup.roman(label.text());
                        return new Item.Label(
                                text,
                                label.x(),
                                label.y(),
                                label.anchor(),
                                label.size() / text.enlargement(),
                                label.paint());
                    }
                    return item instanceof Item.Group group ? new Item.Group(group.name(), roman(group.items())) : item;
                })
                .toList();
    }

    private static List<Item> strengthened(List<Item> items) {
        UnaryOperator<Style> strong = style -> style.withStroke(style.stroke(), SLIDE_STROKES * style.width());
        return items.stream()
                .map(item -> item instanceof Item.Group group
                        ? new Item.Group(group.name(), strengthened(group.items()))
                        : item instanceof Item.Shape shape
                                ? new Item.Shape(shape.paths(), strong.apply(shape.style()))
                                : item instanceof Item.Oval oval
                                        ? new Item.Oval(oval.ellipse(), strong.apply(oval.style()))
                                        : item)
                .toList();
    }
}
