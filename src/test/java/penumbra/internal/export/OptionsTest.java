package penumbra.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.figure.Length;
import penumbra.internal.scene.BadInputException;

class OptionsTest {
    @ParameterizedTest
    @CsvSource({"a.svg,SVG", "dir.png/A.PDF,PDF", "a.b.Png,PNG", "a.tex,TIKZ", "a.TikZ,TIKZ", "a.ipe,IPE"})
    void theExtensionChoosesTheFormat(String name, Format format) {
        assertThat(Format.of(Path.of(name))).isEqualTo(format);
    }

    @ParameterizedTest
    @ValueSource(strings = {"figure.jpg", "svg", "/", ""})
    void otherNamesAreRefusedWithTheChoices(String name) {
        assertThatThrownBy(() -> Format.of(Path.of(name)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(".svg, .pdf, .png, .tex, .tikz or .ipe");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"12cm;340.157", "120 mm;340.157", "4.5in;324", "4,5 IN;324", "' 340pt ';340", ".5in;36"})
    void lengthsAreReadInPoints(String text, double points) {
        assertThat(Length.parse(text)).isCloseTo(points, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"12,units", "12px,units", "'',not a length", "1.2.3cm,not a length", "-3cm,positive", "0in,positive"})
    void badLengthsSayWhatIsWrong(String text, String complaint) {
        assertThatThrownBy(() -> Length.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2cm", "20mm", "56.69pt", "200cm", "2000mm"})
    void theLimitsOfTheWidthAreAllowed(String text) {
        assertThat(Length.requireWidth(Length.parse(text))).isEqualTo(Length.parse(text));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -300, 5700, 1e300, Double.NaN, Double.POSITIVE_INFINITY})
    void absurdWidthsAndResolutionsNameTheLimits(double value) {
        assertThatThrownBy(() -> Length.requireWidth(value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("from 2 cm to 200 cm");
        assertThatThrownBy(() -> new Output(value, false, false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("from 1 to 4800");
    }

    @Test
    void aRefusedWidthIsQuotedInCentimetres() {
        assertThatThrownBy(() -> Length.requireWidth(Length.parse("15mm")))
                .hasMessageStartingWith("the width is 1.5 cm");
    }
}
