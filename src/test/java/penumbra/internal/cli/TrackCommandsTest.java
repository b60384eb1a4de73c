package penumbra.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.cli.ImportCommandTest.Run;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.io.imports.Importer;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Tracks;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.testing.Scenes;
import penumbra.testing.Walks;

class TrackCommandsTest {
    private static final double MAY_FIRST = 1_714_557_600;
    private static final String HERD = """
            visible,study-local-timestamp,timestamp,location-long,location-lat,gps:hdop,individual-local-identifier
            true,2024-05-01 12:10:00,2024-05-01 10:10:00,5.0004,52.0004,1,doe
            true,2024-05-01 12:00:00,2024-05-01 10:00:00,5,52,3,doe
            true,2024-05-01 12:00:00,2024-05-01 10:00:00,5,52,2,doe
            true,2024-05-01 12:02:00,2024-05-01 10:02:00,,,,doe
            false,2024-05-01 12:04:00,2024-05-01 10:04:00,5.9,52.7,9,doe
            true,2024-05-01 12:01:00,2024-05-01 10:01:00,5.001,52,,buck
            true,2024-05-01 12:11:00,2024-05-01 10:11:00,5.001,52.0001,,buck
            true,2023-05-01 12:01:00,2023-05-01 10:01:00,5.001,52,1,fawn
            true,2023-05-01 12:11:00,2023-05-01 10:11:00,5.001,52.0001,1,fawn
            """;

    @TempDir
    Path folder;

    private Path written(String name, String text) {
        AtomicFile.write(folder.resolve(name), text);
        return folder.resolve(name);
    }

    private Run run(String text, Object... options) {
        return Run.of(Stream.concat(
                        Stream.of("import", written("tracks.txt", text), "-o", folder.resolve("scene.json")),
                        Stream.of(options))
                .toArray());
    }

    private Scene imported(String text, Object... options) {
        assertThat(run(text, options).err()).isEmpty();
        return SceneReader.read(folder.resolve("scene.json"), warning -> {}).scene();
    }

    @Test
    void aMovebankFileIsCleanedAndReportedOn() {
        assertThat(run(HERD, "--sigma", "4").out())
                .contains("p is “doe”: 2 fixes from 2024-05-01 10:00:00 to 10:10:00 UTC", "taken as UTC", "Sorted")
                .contains(
                        "10 m × HDOP / √2", "σ = 4 was used", "1 row without a position", "1 row marked as an outlier")
                .contains("1 row that repeats a time", "1 other individual");
        Scene scene = imported(HERD, "--p", "buck", "--q", "1");
        assertThat(scene.obstacles()).isEmpty();
        assertThat(scene.tracks().time()).isEqualTo(MAY_FIRST + 60);
        assertThat(scene.tracks().q().fixes().get(0).xx()).isCloseTo(200, within(0.01));
        assertThat(run(HERD.replaceFirst("buck", "Buck.")).out())
                .contains("q is “Buck.”: 2 fixes", "for one individual");
        assertThat(run(HERD, "--q", "fawn").err()).contains("no time in common", "2023-05-01");
        assertThat(run(HERD, "--q", "stag").err()).contains("no individual called “stag”", "“buck”");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-05-01T10:00:00Z",
                "2024-05-01 12:00:00+02",
                "2024-05-01T05:30:00.000-0430",
                "2024/05/01 10:00",
                "1.5.2024 10:00",
                "01.05.24 12:00 MESZ",
                "10:00:00.000 01-May-2024",
                "May 1, 2024 10:00 AM",
                "Wed May 01 2024 12:00:00 GMT+0200 (Central European Summer Time)",
                "Wed, 1 May 2024 10:00:00 GMT",
                "2024-05-01T12:00+02:00[Europe/Paris]",
                "20240501T100000Z",
                "20240501100000",
                "1714557600",
                "1714557600000",
                "45413,4166666667",
                "1 mei 2024 10:00",
                "2024-05-01 6:00:00 a.m. EDT"
            })
    void theUsualSpellingsOfATimeAreRead(String time) {
        Scene scene =
                imported("Time;Latitude (°);Longitude (°)\n" + time + ";52,0;5,0\n2024-05-01T11:00Z;52,001;5,0\n");
        assertThat(scene.tracks().p().period()).isEqualTo(new Period(MAY_FIRST, MAY_FIRST + 3600));
        assertThat(scene.tracks().p().fixes().bounds().height()).isCloseTo(111.27, within(0.01));
    }

    @Test
    void anAmbiguousDateIsAskedAboutUnlessAnotherSettlesIt() {
        String table = "date,time,lat,lon\n5/1/2024,10:00,52,5\n5/1/2024,10:05,52.1,5\n";
        assertThat(run(table).err()).contains("5/1/2024", "--dates dmy");
        assertThat(imported(table, "--dates", "mdy").tracks().time()).isEqualTo(MAY_FIRST);
        assertThat(imported(table + "5/13/2024,10:00,52,5\n").tracks().time()).isEqualTo(MAY_FIRST);
    }

    @Test
    void datesAreShownAndReadInTheZoneOfTheFileOrTheUser() {
        String table = "time,lat,lon\n2024-05-01T06:30-03:30,52,5\n2024-05-01T06:40-03:30,52.001,5\n";
        assertThat(run(table).out()).contains("2024-05-01 06:30:00 to 06:40:00 UTC-3:30");
        assertThat(Run.of(
                                "sweep",
                                folder.resolve("scene.json"),
                                "--vary",
                                "time",
                                "--from",
                                "2024-05-01 06:35",
                                "--steps",
                                "2")
                        .out())
                .contains("2024-05-01T10:05:00Z");
        Tracks tracks = imported(table, "--zone", "Europe/Brussels").tracks();
        assertThat(tracks.text(MAY_FIRST)).isEqualTo("2024-05-01 12:00:00 UTC+2");
        assertThat(Clock.parse(tracks.text(MAY_FIRST))).isEqualTo(MAY_FIRST);
    }

    @Test
    void theHourThatComesTwiceIsToldByTheOrderOfTheRows() {
        String table =
                "time,lat,lon\n2024-10-27 02:20,52,5\n2024-10-27 02:50,52,5.1\n2024-10-27 02:20,52,5.2\n2024-10-27 02:50,52,5.3\n";
        assertThat(imported(table, "--zone", "Europe/Amsterdam").tracks().p().period())
                .hasToString("2024-10-27 00:20:00 to 01:50:00 UTC");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            accuracy                                         | 15.096     | 100    | 0        | 100
            Error radius                                     | 10         | 50     | 0        | 50
            sigma,hdop                                       | 3,9        | 9      | 0        | 9
            SDx,SDy                                          | 3,4        | 9      | 0        | 16
            argos:semi-major,argos:semi-minor,argos:orientation | 900,200,30 | 116250 | 166709.9 | 308750
            """)
    void eachKindOfErrorHasItsRule(String names, String cells, double xx, double xy, double yy) {
        Fix fix = imported("t,lon,lat," + names + "\n0,5,52," + cells + "\n9,5,52," + cells)
                .tracks()
                .p()
                .fixes()
                .get(0);
        assertThat(new double[] {fix.xx(), fix.xy(), fix.yy()}).containsExactly(new double[] {xx, xy, yy}, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<gpx><trk><trkseg><trkpt lat='52' lon='5'><time>2024-05-01T10:00:00Z</time></trkpt></trkseg><trkseg><trkpt lat='52.001' lon='5'><time>2024-05-01T11:00:00Z</time></trkpt></trkseg></trk></gpx>",
                "<kml><Placemark><gx:Track><when>2024-05-01T10:00:00Z</when><when>2024-05-01T11:00:00Z</when><gx:coord>5 52 0</gx:coord><gx:coord>5 52.001 0</gx:coord></gx:Track></Placemark></kml>",
                "{'type':'Feature','properties':{'coordTimes':['2024-05-01T10:00:00Z','2024-05-01T11:00:00Z']},'geometry':{'type':'LineString','coordinates':[[5,52],[5,52.001]]}}",
                "{'features':[{'properties':{},'geometry':{'type':'LineString','coordinates':[[5,52,0,1714557600],[5,52.001,0,1714561200]]}}]}",
                "{'features':[{'properties':{'id':1,'time':1714557600000},'geometry':{'type':'Point','coordinates':[5,52]}},{'properties':{'id':2,'time':1714561200000},'geometry':{'type':'Point','coordinates':[5,52.001]}}]}"
            })
    void everyFormatGivesTheSameTrack(String text) {
        Track track = imported(text.replace('\'', '"')).tracks().p();
        assertThat(track.period()).isEqualTo(new Period(MAY_FIRST, MAY_FIRST + 3600));
        assertThat(track.fixes().bounds().height()).isCloseTo(111.27, within(0.01));
    }

    @Test
    void aTrackBecomesAnObstacleOnlyWhenAsked() {
        String track = "t,x,y\n0,0,0\n1,400,0\n2,400,300\n";
        assertThat(imported(track).obstacles()).isEmpty();
        assertThat(imported(track, "--as", "obstacles").obstacles()).hasSize(1);
        assertThat(imported("date,x,y\n2024-01-01,0,0\n2024-01-01,400,0\n2024-01-01,400,300\n")
                        .obstacles())
                .hasSize(1);
        assertThatThrownBy(() -> Importer.readText(track, ImportOptions.DEFAULT, Site.NONE))
                .hasMessageContaining("is a track");
        assertThat(run("time,x,y\nsoon,0,0\nlater,4,0\nnever,4,3\n").err()).contains("line 2: “soon” is no time");
    }

    @Test
    void tracksJoinAMapAtItsOriginAndAMapLeavesThemBe() {
        Scene town = Scenes.of(Scenes.point(0, 0), Scenes.point(9, 9), "LINESTRING (30 -50, 30 50)");
        Path map = written("map.json", SceneWriter.text(new ViewedScene(town.withSite(new Site("m", new Vec(5, 52))))));
        Scene scene = imported(HERD, "--into", map);
        assertThat(scene.obstacles()).hasSize(1);
        assertThat(scene.q().center().x()).isCloseTo(68.68, within(0.01));
        assertThat(imported("LINESTRING (9000 0, 9000 9)", "--into", folder.resolve("scene.json"))
                        .tracks())
                .isEqualTo(scene.tracks());
        assertThat(run(HERD, "--into", written("plan.json", SceneWriter.text(new ViewedScene(town))))
                        .err())
                .contains("no map origin");
        Scene abroad = town.withSite(new Site("m", new Vec(-73, 42)));
        assertThat(run(HERD, "--into", written("far.json", SceneWriter.text(new ViewedScene(abroad))))
                        .err())
                .contains("more than 500 km");
    }

    @Test
    void aSweepOverTimeHasDatesGapsAndEpisodes() {
        imported(HERD);
        Path scene = folder.resolve("scene.json");
        Run steps = Run.of("sweep", scene, "--vary", "time", "--from", "2024-05-01T10:00Z", "--steps", "3");
        assertThat(steps.out().lines().toList())
                .hasSize(4)
                .startsWith("value,probability,error,time", "1714557600,,,2024-05-01T10:00:00Z");
        Run episodes = Run.of("sweep", scene, "--vary", "time", "--episodes");
        assertThat(episodes.out()).contains("1714557660,1714558200,540,1,2024-05-01T10:01:00Z,2024-05-01T10:10:00Z");
        assertThat(episodes.err()).contains("Expected time in sight 9.0", "of 9 min; 1 episode above 0.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "time": 20,  | "time": 5,   | line 4, p.fixes[1].time: the times of a track must rise, but 5 s follows 10 s
            "time": 20,  | "time": 2e12, | times are in seconds, not milliseconds
            "time": 15,  | "time": 25,  | q: the tracks have no time in common: p runs from 10 s to 20 s, and q from 25 s to 30 s
            "time": 17   | "time": 12   | there is no probability at 12 s, as the track of q has not begun
            "diffusion": 1 | "diffusion": -1 | the diffusion must not be negative
            """)
    void aFaultyTrackGetsAClearError(String sound, String faulty, String complaint) {
        String scene = """
                {"format": "penumbra-scene", "version": 3, "time": 17,
                 "p": {"type": "track", "diffusion": 1, "fixes": [
                   {"time": 10, "type": "point", "center": [0, 0]},
                   {"time": 20, "type": "gaussian", "center": [1, 0], "sigma": 1}]},
                 "q": {"type": "track", "fixes": [{"time": 15, "type": "point", "center": [0, 5]}, {"time": 30, "type": "point", "center": [1, 5]}]}}""";
        assertThat(Run.of("probability", written("faulty.json", scene.replace(sound, faulty)))
                        .err())
                .contains(complaint);
    }

    @Test
    void aLongTrackIsWrittenAndReadBackWhole() {
        Track track = Walks.random(3, 2000, 0.25, 1, 3)
                .withName("“a” \"b\"")
                .withLongestGap(60)
                .lookingAhead(true);
        Scene scene = Walks.in(Scenes.of(Scenes.point(0, 0), Scenes.point(1, 1)), track, null);
        ViewedScene viewed = new ViewedScene(
                scene.withTracks(scene.tracks().withThreshold(0.8).at(1.7e9 + 7.1)));
        assertThat(SceneReader.parse(SceneWriter.text(viewed), warning -> {})).isEqualTo(viewed);
    }
}
