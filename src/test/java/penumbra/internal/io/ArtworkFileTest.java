package penumbra.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.work.Work;
import penumbra.testing.Drawn;

class ArtworkFileTest {
    @Test
    void everythingComesBackAsItWasSaved() {
        ViewedScene viewed = Drawn.scene("""
                "annotations": [
                  {"type": "label", "pane": "dual", "at": [0.1, 2], "text": "a\\n$b$", "size": 1.5, "fill": "#ffffff80"},
                  {"type": "label", "pane": "dual", "at": {"point": [1, 2]}, "text": "c", "along": 0.25, "offset": [1, -2], "shift": [0.5, 3]},
                  {"type": "mark", "pane": "both", "at": {"cell": {"through": ["p", {"of": "B", "edge": 2}]}}, "dual": {"hidden": true}},
                  {"type": "line", "at": {"point": [0, 1], "angle": 0.5}, "dash": "dotted", "width": 2},
                  {"type": "arrow", "from": {"of": "origin", "offset": [1, 1]}, "to": {"crossing": ["probe", {"of": "q", "edge": 1}]}},
                  {"type": "points", "p": [[0, 1]], "q": [], "symbol": "cross"}, {"type": "hull"}],
                "labels": [{"pane": "dual", "name": "in sight", "hidden": true}],
                "styles": [{"of": 1, "fill": "none"}, {"of": "p", "color": "#102030"}],
                "figures": [{"name": "one", "width": "acm-column", "height": "5cm", "style": "paper", "font": 9, "columns": 1,
                  "without": ["probe"], "crop": true, "letters": false, "panels": ["both", {"pane": "stack", "view": {"epsilon": 0.5}}]}]""");
        String text = SceneWriter.text(viewed);
        assertThat(text).contains("\"version\": 2");
        assertThat(SceneReader.parse(text, warning -> assertThat(warning).isNull()))
                .isEqualTo(viewed);
        assertThat(SceneWriter.text(new ViewedScene(viewed.scene().bare()))).contains("\"version\": 1");
    }

    @Test
    void anAnnotationWhoseObjectIsGoneDoesNotKeepTheSceneFromOpening() {
        Scene scene = Drawn.scene(
                        "\"annotations\": [{\"type\": \"mark\", \"at\": {\"of\": 1, \"vertex\": 3}, \"text\": \"gone\"}]")
                .scene()
                .withObstacles(List.of());
        List<String> warnings = new ArrayList<>();
        ViewedScene read = SceneReader.parse(SceneWriter.text(new ViewedScene(scene)), warnings::add);
        assertThat(read.scene()).isEqualTo(scene);
        assertThat(warnings.get(0)).contains("there is no obstacle 1");
        assertThat(Drawn.texts(
                        Figures.of(FigurePlan.of(ViewKind.PRIMAL, 200), read, new AnalysisCache(), Work.UNWATCHED)
                                .items()))
                .isNotEmpty()
                .doesNotContain("gone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "annotations": [{"type": "blob"}]                                        | annotations[0].type: expected one of
            "annotations": [{"type": "label"}]                                       | the key "at" is missing
            "annotations": [{"type": "label", "at": -1}]                             | there is no obstacle -1
            "annotations": [{"type": "mark", "at": {"of": "B", "vertex": 0}}]        | there is no vertex 0
            "annotations": [{"type": "line", "at": "p"}]                             | expected a line
            "annotations": [{"type": "hull", "pane": "both"}]                        | both panes
            "annotations": [{"type": "hull", "pane": "dual"}]                        | the primal alone
            "annotations": [{"type": "hull", "color": "red"}]                        | a colour must look like
            "styles": [{"of": "probe"}]                                              | a style is for
            "figures": [{"name": "../a", "width": "8cm", "panels": ["dual"]}]        | only letters, digits
            "figures": [{"name": "a", "width": "8", "panels": ["dual"]}]             | needs one of the units
            "figures": [{"name": "a", "width": "8cm", "panels": []}]                 | from 1 to 12 panels
            """)
    void aMistakeIsNamed(String keys, String complaint) {
        assertThatThrownBy(() -> Drawn.scene(keys))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }
}
