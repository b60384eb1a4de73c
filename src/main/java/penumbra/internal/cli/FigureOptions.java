package penumbra.internal.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penumbra.internal.export.Length;
import penumbra.internal.export.Output;
import penumbra.internal.views.Figures;
import penumbra.internal.views.Look;
import picocli.CommandLine.Option;

/** The options of every command that writes a figure. */
final class FigureOptions {
    @Option(names = "--width", paramLabel = "LENGTH", description = "In cm, mm, in or pt (default: 12cm).")
    private String width = "12cm";

    @Option(names = "--dpi", paramLabel = "N", description = "The resolution of a PNG (default: 300).")
    private double dpi = Output.DEFAULT.dpi();

    @Option(
            names = "--font-size",
            paramLabel = "POINTS",
            description = "Lines and marks grow with it (default: 8, or less in a narrow figure).")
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

    double width() {
        return Length.requireWidth(Length.parse(width));
    }

    Output output() {
        return new Output(dpi, transparent, greyscale);
    }

    /** @param panels how many stand side by side */
    Look look(int panels) {
        Set<Look.Extra> parts = EnumSet.allOf(Look.Extra.class);
        without.forEach(parts::remove);
        return Look.print(font == null ? Figures.usualFont(width() / panels) : font, parts);
    }
}
