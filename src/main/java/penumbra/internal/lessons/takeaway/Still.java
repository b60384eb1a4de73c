package penumbra.internal.lessons.takeaway;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.Format;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Figure;

/**
 * A step at one moment.
 *
 * @param caption the probability, and where a motion stands
 * @param numbers as the step's texts show them at this moment
 */
record Still(List<Picture> pictures, String caption, Function<Quantity, String> numbers) {

    /** @param description stands in for the figure, for a reader who cannot see it */
    record Picture(Figure figure, String description) {
        String text(Format format) {
            return new String(bytes(format), StandardCharsets.UTF_8);
        }

        byte[] bytes(Format format) {
            return Exporter.bytes(figure, format, Output.DEFAULT);
        }
    }
}
