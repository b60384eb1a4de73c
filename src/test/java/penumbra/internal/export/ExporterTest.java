package penumbra.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.BadInputException;

class ExporterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void theSameFigureGivesTheSameBytesInEveryLocale(Format format) {
        Locale usual = Locale.getDefault();
        for (Figure figure : List.of(Samples.geometry(), Samples.labels(), Samples.page())) {
            byte[] first = Exporter.bytes(figure, format, Samples.CLEAR);
            Path file = folder.resolve("figure." + format.extension());
            try {
                Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
                Exporter.write(figure, Samples.CLEAR, file);
            } finally {
                Locale.setDefault(usual);
            }
            assertThat(file).hasBinaryContent(first);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anAbsurdPageLeavesTheOldFileWhole(Format format) throws IOException {
        Path file = Files.writeString(folder.resolve("figure." + format.extension()), "old");
        for (double height : new double[] {20_000, 0, Double.NaN}) {
            assertThatThrownBy(() -> Exporter.write(new Figure(300, height, List.of()), Output.DEFAULT, file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("limit of 10,000 pt");
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void tooManyPixelsStopAnImageButNotADrawing() {
        Figure poster = new Figure(5000, 5000, List.of());
        Output fine = new Output(1200, false, false);
        assertThatThrownBy(() -> Exporter.image(poster, fine))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching("the image would be 83,333 by 83,333 pixels, beyond the limit of \\d+ million.*");
        assertThat(Exporter.bytes(poster, Format.PDF, fine)).startsWith('%', 'P', 'D', 'F');
    }

    @Test
    void anUnwritablePathIsNamed() {
        Path file = folder.resolve("missing").resolve("figure.svg");
        assertThatThrownBy(() -> Exporter.write(Samples.page(), Output.DEFAULT, file))
                .isInstanceOf(BadInputException.class)
                .hasMessage(file + ": cannot be written: no such file or folder");
    }

    @ParameterizedTest
    @EnumSource(names = {"SVG", "TIKZ", "IPE"})
    void geometryFarOffThePageIsCutBeforeItIsWritten(Format format) {
        Style style = Style.filled(Samples.BLUE).withStroke(Samples.BLACK, 1).dashed(2);
        double[] everywhere = {-1e9, -1e9, 1e9, 1e9};
        String text = Samples.text(
                Samples.page(
                        Samples.shape(style, Polyline.ring(1e-9, 50, 6e9, 4e9, -3e9, 5e9)),
                        new Item.Oval(Ellipse.circle(100, 5e6, 5e6 - 80), style),
                        new Item.Glow(Ellipse.circle(5e6, 0, 4e6), Samples.BLUE.faded(0.5), everywhere),
                        new Item.Label(Text.plain("far away"), 5e6, 20, 0, 9, Samples.BLACK)),
                format);
        assertThat(text.replaceAll("(#|c|rgb-)\\p{XDigit}{6}|version=\"\\d+\"|2000/svg", ""))
                .contains("-100")
                .doesNotContain("far away")
                .doesNotContainPattern("\\d{4}|\\d[eE]-?\\d");
    }

    @ParameterizedTest
    @EnumSource(names = {"SVG", "TIKZ", "IPE"})
    void onlyAnOpaqueFigureHasABackground(Format format) {
        assertThat(Exporter.bytes(Samples.page(), format, Output.DEFAULT))
                .asString()
                .contains("background", "ffffff");
        assertThat(Samples.text(Samples.page(), format)).doesNotContain("background", "ffffff");
    }
}
