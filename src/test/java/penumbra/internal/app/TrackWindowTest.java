package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Scene;

/** From files of tracks to a scene on a map, and its inspector. */
class TrackWindowTest extends WindowFixture {
    private void open(String name, String text) throws IOException {
        Path file = Files.writeString(home.resolve(name), text);
        Driver.run(() -> driver.window.files().open(file));
        driver.settle();
    }

    private void openMap() throws IOException {
        open("map.json", """
                {"format": "penumbra-scene", "version": 3, "unit": "m", "origin": [4.6, 50.6], "zone": "+02:00",
                 "p": {"type": "track", "fixes": [{"time": "2026-06-03T12:00:00Z", "type": "gaussian", "center": [0, 0], "sigma": 3},
                                                  {"time": "2026-06-03T12:05:00Z", "type": "gaussian", "center": [50, 0], "sigma": 3}]},
                 "q": {"type": "gaussian", "center": [20, 30], "sigma": 3},
                 "obstacles": ["LINESTRING (0 10, 20 10)"], "sight": {"range": 40}}""");
    }

    @Test
    void localTimesJoinTheScenesZone() throws IOException {
        openMap();
        open("q.csv", "time,lon,lat\n2026-06-03 14:01,4.6,50.6002\n2026-06-03 14:03,4.6005,50.6002\n");
        click("#track-import");
        assertThat(scene().tracks().q().period().from()).isEqualTo(Clock.parse("2026-06-03T12:01:00Z"));
    }

    @Test
    void aTrackFromElsewhereIsOfferedANewScene() throws IOException {
        openMap();
        open("far.csv", "time,lon,lat\n2026-06-03 14:01,-73.8,42.7\n2026-06-03 14:03,-73.801,42.7\n");
        ChoiceBox<Choice<Boolean>> fresh = find("#track-into");
        assertThat(fresh.getValue().value()).isTrue();
        click("Cancel");
    }

    @Test
    void fieldsTakeTheirUnitAndRefuseAPlaceOffTheMap() throws IOException {
        openMap();
        click("#object-1");
        enter("#range", "50 m");
        assertThat(scene().sight().range()).isEqualTo(50);
        Scene before = scene();
        enter("#longitude", "-4.6");
        assertThat(text("#complaint")).contains("500 km");
        keys(KeyCode.ESCAPE);
        assertThat(scene()).isEqualTo(before);
    }

    @Test
    void aMapFromElsewhereIsOfferedANewSceneAndJoinsOnlyWithAWarning() throws IOException {
        openMap();
        driver.answers.add(Files.writeString(home.resolve("far.geojson"), """
                {"type": "LineString", "coordinates": [[13.7, 45.27], [13.701, 45.27]]}"""));
        shortcut(KeyCode.I);
        ChoiceBox<Choice<Boolean>> fresh = find("#import-into");
        assertThat(fresh.getValue().value()).isTrue();
        Driver.run(() -> Controls.choose(fresh, false));
        driver.settle();
        assertThat(text("#import-report")).contains("more than 500 km");
        click("Cancel");
    }
}
