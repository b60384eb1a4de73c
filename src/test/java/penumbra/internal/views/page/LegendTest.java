package penumbra.internal.views.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Wording;

class LegendTest {
    /** The obstacles take the palette's colours in turn. */
    private static Legend blockedBy(String... names) {
        Legend legend = new Legend(text -> text, Wording.USUAL);
        for (int i = 0; i < names.length; i++) {
            legend.add(
                    Legend.Mark.AREA,
                    List.of(Style.filled(Theme.LIGHT.numbered(i))),
                    Text.plain(i == 0 ? "blocked by " : "").then(Text.plain(names[i])));
        }
        return legend;
    }

    private static List<Item.Label> labels(Legend legend) {
        Box page = new Box(0, 0, 400, 100);
        Pen pen = new Pen(
                new Viewport(page, page),
                Look.print(8, EnumSet.allOf(Look.Extra.class)).withLegendRows(1));
        legend.draw(pen, page);
        return ((Item.Group) pen.finish().get(0))
                .items().stream()
                        .filter(Item.Label.class::isInstance)
                        .map(Item.Label.class::cast)
                        .toList();
    }

    @Test
    void inAFilmANameThatNoSampleHadTakesAVacantPlace() {
        Legend throughout = Legend.union(List.of(blockedBy("A", "B"), blockedBy("C", "A")));
        List<Item.Label> usual = labels(throughout);
        List<Item.Label> later = labels(throughout.updatedBy(blockedBy("M", "A")));

        assertThat(usual).extracting(label -> label.text().toString()).containsExactly("blocked by A", "B", "C");
        assertThat(later).extracting(label -> label.text().toString()).containsExactly("blocked by A", "M", "C");
        assertThat(later)
                .extracting(Item.Label::x)
                .isEqualTo(usual.stream().map(Item.Label::x).toList());
    }
}
