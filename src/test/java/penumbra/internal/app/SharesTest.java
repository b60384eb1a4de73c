package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import org.junit.jupiter.api.Test;
import penumbra.internal.io.Example;
import penumbra.internal.scene.HolePart;
import penumbra.internal.views.page.Focus;
import penumbra.testing.Scenes;

/** The bar of shares, and what lights up with it. */
class SharesTest extends WindowFixture {
    @Override
    protected boolean needsDual() {
        return true;
    }

    private boolean isDimmed(int slot) {
        var share = find("#share-" + slot);
        return Driver.get(() -> share.getPseudoClassStates().contains(PseudoClass.getPseudoClass("dimmed")));
    }

    private void assertOnlyLit(int slot) {
        assertThat(IntStream.range(0, 4).filter(i -> !isDimmed(i))).containsExactly(slot);
    }

    @Test
    void theBarIsAsLongAsTheShares() {
        double bar = find(".share-bar").getLayoutBounds().getWidth();
        assertThat(find("#share-0").getLayoutBounds().getWidth() / bar)
                .isCloseTo(Scenes.direct(scene(), 1e-6).value(), within(0.01));
        assertThat(find("#share-3").getLayoutBounds().getMaxX()).isCloseTo(bar, within(1.5));
    }

    @Test
    void aShareAnObstacleAndAShadowEachLightAllThree() {
        int[] primal = primal();
        int[] dual = dual();
        for (var place : List.of(center("#share-1"), driver.at(3, 1.4), driver.atDual(-0.1, -1.1))) {
            move(place);
            assertOnlyLit(1);
            assertThat(primal()).isNotEqualTo(primal);
            assertThat(dual()).isNotEqualTo(dual);
        }
        move(driver.atDual(0, 0));
        assertOnlyLit(0);
        move(center("#probability"));
        assertThat(IntStream.range(0, 4).filter(this::isDimmed)).isEmpty();
        assertThat(dual()).isEqualTo(dual);
    }

    @Test
    void aClickOnAShareSelectsItsObstacleAndTellsWhatPWouldBeWithoutIt() {
        click("#share-1");
        String without = Scenes.direct(scene().without(0), 1e-7).digits(1e-4).value();
        assertThat(text("#remark")).isEqualTo("P would be " + without + " without A.");
    }

    @Test
    void theDualSaysWhatItIsAndOffersItsLesson() {
        assertThat(text("#dual-sentence")).contains("point is a line", "gold");
        click("#dual-lesson");
        assertThat(Driver.get(() -> driver.window.lessons().place())).isPresent();
    }

    @Test
    void aLayerThatIsPointedAtIsMarkedInTheStackAndInTheGraph() {
        driver.load(Example.named("two-holes").viewed());
        for (String tab : List.of("#tab-3-d", "#tab-graph")) {
            click(tab);
            int[] before = dual();
            Driver.run(() -> driver.editor().hover.focus.set(new Focus.OnBlocker(new HolePart(0))));
            driver.settle();
            assertThat(dual()).as(tab).isNotEqualTo(before);
        }
    }
}
