package penumbra.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import penumbra.internal.figure.Text.Run;
import penumbra.internal.figure.Text.Script;

class TextTest {
    @Test
    void plainTextIsNeverReadAsMarkupAndLosesOnlyItsControls() {
        assertThat(Text.plain("$P_1$ 🙂").runs()).containsExactly(new Run("$P_1$ 🙂", false, Script.NORMAL));
        assertThat(Text.plain("a\nb\0c\ud800d\uffff")).hasToString("a b c d ");
        assertThat(Text.plain("").runs()).isEmpty();
    }

    @Test
    void markupSplitsIntoWordsVariablesAndScripts() {
        Text text = Text.markup("at $2r_{10}^*$");
        assertThat(text.runs())
                .containsExactly(
                        new Run("at ", false, Script.NORMAL),
                        new Run("2", true, Script.NORMAL),
                        new Run("r", true, Script.NORMAL),
                        new Run("10", true, Script.SUB),
                        new Run("*", true, Script.SUPER));
        assertThat(text.runs()).filteredOn(Run::italic).extracting(Run::text).containsExactly("r");
    }

    @Test
    void widthsAreThoseOfHelveticaWithSmallerScripts() {
        assertThat(Text.plain("P").then(Text.plain("1")).width(10)).isCloseTo(6.67 + 5.56, within(0.01));
        assertThat(Text.markup("$P_1$").width(10)).isCloseTo(6.67 + 0.72 * 5.56, within(0.01));
        assertThat(Text.plain("東🙂").width(10)).isEqualTo(20);
    }

    @Test
    void theTypefaceHasOurMathematics() {
        assertThat("αβθρσεμπℓ−±×≤≥≈°∞′".codePoints())
                .allMatch(c -> Typeface.glyph(c).outline() != null);
    }
}
