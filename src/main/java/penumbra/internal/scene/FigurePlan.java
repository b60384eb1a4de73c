package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How to lay out a figure. Lengths are in points of 1/72 inch.
 *
 * @param name empty for a figure that is not saved
 * @param columns how many panels stand in a row; 0 for as many as are legible
 * @param height 0 for what the content needs
 * @param font 0 for the style's own size
 * @param without the words of the parts that are left out, besides those that the style leaves out
 * @param crop whether the page and the primal are cut down to what they show
 * @param letters whether several panels are lettered (a), (b) and so on
 * @param film null for a still figure
 * @param time the moment of the tracks that it shows; null for the scene's
 * @param north whether a scale bar has a north arrow; null for one in a scene that lies on the Earth
 */
public record FigurePlan(
        String name,
        List<PanelPlan> panels,
        int columns,
        double width,
        double height,
        Manner style,
        double font,
        Set<String> without,
        boolean crop,
        boolean letters,
        FigureFiles files,
        @Nullable FilmPlan film,
        @Nullable Double time,
        @Nullable Boolean north) {
    public static final int MOST_PANELS = 12;

    public FigurePlan {
        if (!name.matches("|[\\p{L}\\p{N}][\\p{L}\\p{N}_ -]{0,59}")) {
            throw new BadInputException("a figure’s name becomes a file’s, so it may have only letters, digits, "
                    + "spaces, - and _, and at most 60 of them");
        }
        if (panels.isEmpty() || panels.size() > MOST_PANELS) {
            throw new BadInputException("a figure has from 1 to " + MOST_PANELS + " panels");
        }
        if (columns < 0 || columns > MOST_PANELS) {
            throw new BadInputException("the number of columns must be from 1 to " + MOST_PANELS);
        }
        if (font != 0 && !(font >= 3 && font <= 100)) {
            throw new BadInputException("the font size must be from 3 to 100 points, not " + font);
        }
        if (film == null && files.formats().contains(FigureFiles.GIF)) {
            throw new BadInputException("a GIF needs a motion");
        }
        if (time != null) {
            Limits.requireNumber(time, "the time");
        }
        panels = List.copyOf(panels);
        without = Set.copyOf(without);
    }

    /** The whole styles. */
    public enum Manner {
        /** With axes, legend and number. */
        STANDARD,
        /** Bare: no axes, legend or number. */
        PAPER,
        /** Large text and strong lines, with no axes. */
        SLIDES
    }

    /**
     * One panel.
     *
     * @param view null for the scene's own
     * @param width its weight in its row, or 0 for the usual one
     * @param height the weight of its row, or 0 for the usual one; that of the first panel in a row counts
     * @param plot what a {@link ViewKind#PLOT} varies; null for what the film or the scene offers
     */
    public record PanelPlan(
            ViewKind kind,
            @Nullable View view,
            double width,
            double height,
            PanelLabels labels,
            @Nullable PlotPlan plot) {
        public static final double LEAST_WEIGHT = 0.05;
        public static final double GREATEST_WEIGHT = 20;

        public PanelPlan {
            for (double weight : new double[] {width, height}) {
                if (weight != 0 && !(weight >= LEAST_WEIGHT && weight <= GREATEST_WEIGHT)) {
                    throw new BadInputException("a panel’s width and height are weights from 0.05 to 20");
                }
            }
        }

        public PanelPlan(ViewKind kind, @Nullable View view) {
            this(kind, view, 0, 0, PanelLabels.NONE, null);
        }

        public PanelPlan withView(@Nullable View other) {
            return new PanelPlan(kind, other, width, height, labels, plot);
        }

        public PanelPlan weighted(double otherWidth, double otherHeight) {
            return new PanelPlan(kind, view, otherWidth, otherHeight, labels, plot);
        }

        public PanelPlan withLabels(PanelLabels others) {
            return new PanelPlan(kind, view, width, height, others, plot);
        }

        public PanelPlan withPlot(@Nullable PlotPlan other) {
            return new PanelPlan(kind, view, width, height, labels, other);
        }

        /** The scene as this panel shows it. */
        public Scene labelled(Scene scene) {
            return labels.equals(PanelLabels.NONE) ? scene : scene.withArtwork(labels.over(scene.artwork(), kind));
        }

        /** The panels of a view: two for {@link ViewKind#BOTH}. */
        public static List<PanelPlan> of(ViewKind kind, @Nullable View view) {
            return kind == ViewKind.BOTH
                    ? List.of(new PanelPlan(ViewKind.PRIMAL, view), new PanelPlan(ViewKind.DUAL, view))
                    : List.of(new PanelPlan(kind, view));
        }
    }

    /** One view in the standard style, without letters. */
    public static FigurePlan of(ViewKind kind, double width) {
        return new FigurePlan(
                "",
                PanelPlan.of(kind, null),
                0,
                width,
                0,
                Manner.STANDARD,
                0,
                Set.of(),
                false,
                false,
                FigureFiles.USUAL,
                null,
                null,
                null);
    }

    public FigurePlan named(String other) {
        return new FigurePlan(
                other, panels, columns, width, height, style, font, without, crop, letters, files, film, time, north);
    }

    public FigurePlan withPanels(List<PanelPlan> others) {
        return new FigurePlan(
                name, others, columns, width, height, style, font, without, crop, letters, files, film, time, north);
    }

    public FigurePlan arranged(int otherColumns, boolean lettered) {
        return new FigurePlan(
                name,
                panels,
                otherColumns,
                width,
                height,
                style,
                font,
                without,
                crop,
                lettered,
                files,
                film,
                time,
                north);
    }

    public FigurePlan sized(double otherWidth, double otherHeight, boolean cropped) {
        return new FigurePlan(
                name,
                panels,
                columns,
                otherWidth,
                otherHeight,
                style,
                font,
                without,
                cropped,
                letters,
                files,
                film,
                time,
                north);
    }

    public FigurePlan styled(Manner otherStyle, double otherFont, Set<String> leftOut) {
        return new FigurePlan(
                name,
                panels,
                columns,
                width,
                height,
                otherStyle,
                otherFont,
                leftOut,
                crop,
                letters,
                files,
                film,
                time,
                north);
    }

    public FigurePlan withFiles(FigureFiles others) {
        return new FigurePlan(
                name, panels, columns, width, height, style, font, without, crop, letters, others, film, time, north);
    }

    public FigurePlan withFilm(@Nullable FilmPlan other) {
        FigureFiles next = (film == null) == (other == null) ? files : other == null ? files.stopped() : files.filmed();
        return new FigurePlan(
                name, panels, columns, width, height, style, font, without, crop, letters, next, other, time, north);
    }

    public FigurePlan at(@Nullable Double other) {
        return new FigurePlan(
                name, panels, columns, width, height, style, font, without, crop, letters, files, film, other, north);
    }

    public FigurePlan withNorth(@Nullable Boolean other) {
        return new FigurePlan(
                name, panels, columns, width, height, style, font, without, crop, letters, files, film, time, other);
    }

    /** A scene at this figure's moment. */
    public ViewedScene timed(ViewedScene viewed) {
        return time == null ? viewed : new ViewedScene(viewed.scene().at(time), viewed.view());
    }

    public FigurePlan withPanel(int index, UnaryOperator<PanelPlan> change) {
        List<PanelPlan> others = new ArrayList<>(panels);
        others.set(index, change.apply(others.get(index)));
        return withPanels(others);
    }

    public FigurePlan withEachPanel(UnaryOperator<PanelPlan> change) {
        return withPanels(panels.stream().map(change).toList());
    }

    /** Whether it holds something that version 2 of the scene file has no word for. */
    public boolean needsVersion3() {
        return film != null
                || time != null
                || north != null
                || !files.equals(FigureFiles.USUAL)
                || panels.stream()
                        .anyMatch(panel ->
                                panel.kind == ViewKind.PLOT || !panel.equals(new PanelPlan(panel.kind, panel.view)));
    }

    public List<ViewKind> kinds() {
        return panels.stream().map(PanelPlan::kind).toList();
    }
}
