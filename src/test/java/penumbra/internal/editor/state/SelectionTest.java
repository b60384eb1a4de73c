package penumbra.internal.editor.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import penumbra.internal.edit.Edits;
import penumbra.internal.io.Example;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SceneChange;

class SelectionTest {
    @Test
    void itStaysOnItsObstaclesWhenOthersGo() {
        Scene scene = Example.named("forest").viewed().scene();
        Selection selection = Selection.of(List.<Part>of(new ObstaclePart(0), new ObstaclePart(2)));
        Scene fewer = Edits.without(scene, Set.of(new ObstaclePart(0)));
        assertThat(selection.after(new SceneChange(scene, fewer)).parts()).containsExactly(new ObstaclePart(1));
    }
}
