package penumbra.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;

class ExternalReadersTest {
    private ExternalReaders readers;

    @BeforeEach
    void openFolder(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) {
        readers = new ExternalReaders(folder);
    }

    @ParameterizedTest
    @EnumSource
    void geometryLooksAsOnTheScreen(Format format) {
        readers.assertAlike(new Figure(226.77, 155.91, Samples.geometry().items()), format, false);
    }

    @ParameterizedTest
    @EnumSource(names = {"PNG", "TIKZ"})
    void hatchingLooksAsInThePreview(Format format) {
        readers.assertAlike(Samples.geometry(), format, true);
    }

    @ParameterizedTest
    @EnumSource
    void labelsStandWhereTheyDoOnTheScreen(Format format) {
        readers.assertAlike(Samples.labels(), format, false);
    }

    @Test
    void theComparisonNoticesAMissingThinLineAndAMissingOrMisplacedLabel() {
        Output output = new Output(288, false, false);
        Item line = Samples.shape(Style.stroked(Samples.BLACK, 0.5).dashed(3), Polyline.open(10, 70, 120, 75));
        Item centred = new Item.Label(Text.plain("town hall"), 100, 50, 0.5, 9, Samples.BLACK);
        Item shifted = new Item.Label(Text.plain("town hall"), 100, 50, 0, 9, Samples.BLACK);
        for (Figure wrong : List.of(Samples.page(centred), Samples.page(line), Samples.page(line, shifted))) {
            assertThat(Likeness.faults(Samples.page(line, centred), output, Exporter.image(wrong, output), false))
                    .isNotEmpty();
        }
    }

    @Test
    void ipeKeepsTheLayersAndOpacitiesWhenItSavesTheFile() throws IOException {
        Exporter.write(Samples.geometry(), Output.DEFAULT, readers.folder().resolve("figure.ipe"));
        readers.run("ipetoipe", "-xml", "figure.ipe", "saved.ipe");
        assertThat(Files.readString(readers.folder().resolve("saved.ipe")))
                .contains("layers=\"background obstacles sites figure obstacles-2 wave far legend\"")
                .contains("<path layer=\"obstacles-2\"", "opacity=\"50%\" stroke-opacity=\"opaque\"");
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "TIKZ", "IPE"})
    void awkwardNamesAreRealTextInEmbeddedOutlineFonts(Format format) {
        String pdf = readers.pdf(Samples.labels(), format, Output.DEFAULT);
        String text = readers.run("pdftotext", "-enc", "UTF-8", pdf, "-");
        assertThat(text).contains(Samples.AWKWARD, "a\\b ^ ~ | } $5", "a--b !` ?` ,, <<");
        assertThat(readers.run("pdffonts", pdf).lines().skip(2))
                .isNotEmpty()
                .allMatch(font -> font.matches(".* (Type 1|CID TrueType) .* yes +yes +(yes|no) .*"));
    }

    @ParameterizedTest
    @EnumSource(names = {"TIKZ", "IPE"})
    void latexSetsEveryCharacterThatIsGivenToIt(Format format) {
        StringBuilder all = new StringBuilder();
        for (char c = ' '; c < 0x2300; c++) {
            all.append(Latex.of(Text.plain(String.valueOf(c))) == null ? "" : c);
        }
        List<Item> labels = new ArrayList<>();
        for (String line : all.toString().split("(?<=\\G.{50})")) {
            labels.add(Samples.label(Text.plain(line), 14 * labels.size() + 14));
            labels.add(Samples.label(
                    new Text(List.of(new Text.Run(line, true, Text.Script.SUB))), 14 * labels.size() + 14));
        }
        labels.add(Samples.label(Text.plain("I".repeat(6000)), 500));
        String pdf = readers.pdf(new Figure(500, 510, labels), format, Output.DEFAULT);
        assertThat(readers.run("pdffonts", pdf)).contains("CMR10").doesNotContain("Type 3");
    }

    @Test
    void pdflatexHoldsThirtyThousandPointsInOneShape() {
        readers.assertAlike(Samples.crowd(), Format.TIKZ, false);
    }

    @Test
    void theLargestPageIsWithinTheDimensionsOfTex() {
        Item label = new Item.Label(Text.plain("W".repeat(500)), 9990, 20, 0, 10, Samples.BLACK);
        String pdf = readers.pdf(new Figure(10_000, 10_000, List.of(label)), Format.TIKZ, Output.DEFAULT);
        // TeX's bp is 65,781 scaled points, a little short of the true 65,781.76.
        assertThat(readers.run("pdfinfo", pdf)).contains("9999.88 x 9999.88 pts");
    }
}
