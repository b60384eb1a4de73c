package penumbra.internal.views.compose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.io.Example;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Theme;
import penumbra.internal.work.Work;
import penumbra.testing.Drawn;

/** What a picture leaves out to stay calm. */
class CalmPictureTest {
    private static final Look SCREEN = Look.screen(Theme.LIGHT, 12);

    private static String words(String example, ViewKind kind, Look look) {
        var analysis = new AnalysisCache().thorough(Example.named(example).viewed(), Work.UNWATCHED);
        return String.join(
                "|",
                Drawn.texts(Figures.panel(kind, analysis, new Box(0, 0, 900, 700), look)
                        .items()));
    }

    @Test
    void theLegendDoesNotRepeatTheSharesBesideIt() {
        assertThat(words("first-look", ViewKind.DUAL, SCREEN)).contains("blocked by", "|in sight|");
        assertThat(words("first-look", ViewKind.DUAL, SCREEN.with(Look.Use.SHARES_BESIDE, true)))
                .contains("hourglasses", "in sight: ")
                .doesNotContain("blocked by", "|in sight|");
    }

    @Test
    void theDualsAxesGoWithTheDual() {
        assertThat(words("first-look", ViewKind.PRIMAL, SCREEN)).contains("the dual’s axes");
        assertThat(words("first-look", ViewKind.PRIMAL, SCREEN.with(Look.Use.NO_DUAL, true)))
                .doesNotContain("the dual’s axes");
    }

    @Test
    void mapsAndPlansStartWithTheLightAlone() {
        List<Example> maps = Example.all().stream()
                .filter(example -> !example.viewed().scene().site().unit().isEmpty())
                .toList();
        assertThat(maps)
                .isNotEmpty()
                .allSatisfy(map -> assertThat(
                                words(map.name(), ViewKind.PRIMAL, SCREEN) + words(map.name(), ViewKind.DUAL, SCREEN))
                        .contains("in sight")
                        .doesNotContain("dual’s", "hourglass", "seams", "cells"));
    }
}
