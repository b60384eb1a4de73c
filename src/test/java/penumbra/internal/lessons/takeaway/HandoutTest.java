package penumbra.internal.lessons.takeaway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A handout's pages are filled. */
class HandoutTest {
    private static final double ROOM = 734;

    @Test
    void stepsOfAnyUsualLengthLeaveNoPageAFifthEmptyAndNoneTooFull() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 300; round++) {
            List<PageBreaks.Block> blocks = Stream.generate(() -> new PageBreaks.Block(random.nextDouble(40, 200), 1))
                    .limit(random.nextInt(4, 12))
                    .toList();
            List<PageBreaks.Page> pages = new PageBreaks(ROOM).of(blocks, 0);
            assertThat(pages.stream().flatMap(page -> blocks.subList(page.from(), page.to()).stream()))
                    .containsExactlyElementsOf(blocks);
            for (PageBreaks.Page page : pages) {
                double used = blocks.subList(page.from(), page.to()).stream()
                        .mapToDouble(block -> block.text() + page.figureHeight())
                        .sum();
                assertThat(used).isBetween(page == pages.get(pages.size() - 1) ? 0 : 0.8 * ROOM, ROOM + 1e-9);
            }
        }
    }
}
