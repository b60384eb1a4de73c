package penumbra.internal.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Length;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.FigureFiles;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Look;
import picocli.CommandLine.Option;

/** The options of every command that writes a figure. */
final class FigureOptions {
    static final double USUAL_WIDTH = 12 * Length.CM;

    @Option(
            names = "--width",
            paramLabel = "LENGTH",
            description =
                    "In cm, mm, in or pt (default: 12cm); or one of acm-column, acm-page, ieee-column, ieee-page, lncs, lipics, beamer, beamer-wide, slide.")
    private @Nullable String width;

    @Option(names = "--height", paramLabel = "LENGTH", description = "The height (default: what the content needs).")
    private @Nullable String height;

    @Option(
            names = "--style",
            paramLabel = "NAME",
            description = "standard, paper (no axes, legend or number) or slides.")
    private FigurePlan.@Nullable Manner style;

    @Option(names = "--dpi", paramLabel = "N", description = "The resolution of a PNG (default: 300) or a GIF (150).")
    private @Nullable Double dpi;

    @Option(
            names = "--font-size",
            paramLabel = "POINTS",
            description = "Lines and marks grow with it (default: 8, or 7.5 in a narrow figure).")
    private @Nullable Double font;

    @Option(names = "--transparent", description = "No white background.")
    private boolean transparent;

    @Option(
            names = {"--greyscale", "--grayscale"},
            description = "Greys with hatching, for print.")
    private boolean greyscale;

    @Option(
            names = "--without",
            split = ",",
            paramLabel = "PART",
            description = "Leave out any of axes, legend, labels, probability, probe.")
    private List<Look.Extra> without = new ArrayList<>();

    Output output() {
        return output(FigureFiles.USUAL, Output.DEFAULT.dpi());
    }

    /** A figure's own settings, with whatever the options change. */
    Output output(FigureFiles own, double usualDpi) {
        return new Output(dpi == null ? usualDpi : dpi, transparent || own.transparent(), greyscale || own.greyscale());
    }

    /** A plan with whatever the options change. */
    FigurePlan applied(FigurePlan plan) {
        if (font != null && font == 0) {
            throw new BadInputException("the font size must be from 3 to 100 points, not 0");
        }
        Set<String> leftOut = new HashSet<>(plan.without());
        without.forEach(part -> leftOut.add(part.name()));
        return plan.sized(
                        width == null ? plan.width() : Length.requireWidth(Length.parse(width)),
                        height == null ? plan.height() : Length.requireHeight(Length.parse(height)),
                        plan.crop())
                .styled(style == null ? plan.style() : style, font == null ? plan.font() : font, leftOut);
    }

    /** For a figure of one plot. */
    FigurePlan plot() {
        return applied(FigurePlan.of(ViewKind.PLOT, USUAL_WIDTH));
    }
}
