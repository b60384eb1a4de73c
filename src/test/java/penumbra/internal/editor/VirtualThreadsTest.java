package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/** The stand-in keeps the promises of the interface, on which the editor's tests rest. */
class VirtualThreadsTest {
    @Test
    void nothingIsLostThatASharedLoopPosts() {
        VirtualThreads threads = new VirtualThreads();
        AtomicInteger arrived = new AtomicInteger();
        Parallel.forEach(500_000, 100, Work.UNWATCHED, () -> i -> threads.post(arrived::incrementAndGet));
        threads.frames();
        assertThat(arrived).hasValue(500_000);
    }
}
