package penumbra.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penumbra.internal.io.Json;
import penumbra.testing.Scenes;

/** The commands, their JSON keys and their exit codes, on which other programs rely. */
class CommandsTest {
    private static final String THREE =
            Scenes.file("cases/gauss-three-obstacles").toString();
    private static final String APART = Scenes.file("cases/uniform-apart").toString();

    @TempDir
    Path folder;

    private record Run(int code, String out, String err) {
        Json json() {
            return Json.parse(out);
        }
    }

    private static Run run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Cli.run(args, new PrintWriter(out), new PrintWriter(err), file -> out.write("window " + file));
        return new Run(code, out.toString(), err.toString());
    }

    @Test
    void probabilityPrintsForPeopleAndForPrograms() {
        assertThat(run("probability", THREE).out).contains("P = 0.305706 ± 1e-6 (direct");
        for (String method : List.of("direct", "paper", "monte-carlo", "sobol", "points")) {
            Json json = run("probability", "--json", "--method", method, "--samples", "100", "--seed", "7", THREE)
                    .json();
            assertThat(json.members()).containsOnlyKeys("scene", "method", "probability", "error", "millis");
            assertThat(json.get("method").text()).isEqualTo(method);
            assertThat(json.get("probability").number())
                    .isCloseTo(0.305705788, within(2 * json.get("error").number()));
        }
    }

    @Test
    void explainListsTheLargestShareFirst() {
        String scene = Scenes.file("blame/room-corner").toString();
        assertThat(run("explain", scene).out.lines().skip(1))
                .containsExactly("  0.513074  blocked by the room", "  0.023103  blocked by A");
        Json json = run("explain", "--json", "--tolerance", "1e-4", scene).json();
        assertThat(json.members()).containsOnlyKeys("scene", "probability", "error", "blockers");
        List<Json> blockers = json.get("blockers").list(2);
        assertThat(blockers.get(0).get("obstacle").text()).isEqualTo("room");
        assertThat(blockers.get(1).get("obstacle").number()).isZero();
        assertThat(blockers.get(1).get("share").number()).isCloseTo(0.023103314, within(1e-4));
    }

    @Test
    void thePaperMethodSaysThatItMakesDisksPolygons() {
        String scene = Scenes.file("round/disk-apart-one").toString();
        assertThat(run("probability", "--method", "paper", "--epsilon", "0.5", scene).out)
                .contains("inscribed polygons");
    }

    @Test
    void aBadSceneIsNamedAndTheOthersStillRun() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.json"), "{\"format\": \"penumbra-scene\",\n \"version\": 4}");
        Run run = run("probability", bad.toString(), "missing.json", THREE);
        assertThat(run.code).isEqualTo(1);
        assertThat(run.err)
                .contains("bad.json: line 2, version: version 4 is newer", "missing.json: cannot be read")
                .doesNotContain("\tat ");
        assertThat(run.out).contains("0.305706");
    }

    @Test
    void aMissedToleranceIsSaid() {
        Run run = run("probability", "--json", "--tolerance", "1e-15", THREE);
        assertThat(run.err).contains("was not reached");
        assertThat(run.json().get("toleranceReached").flag()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            probability                                          | Missing required
            probability SCENE --tolerance 0                      | tolerance must be a positive
            probability SCENE --method paper --epsilon -1        | epsilon must be a positive
            probability SCENE --method paper --epsilon 1e-6      | limit of 0.01
            probability SCENE --method guess                     | direct, paper
            probability SCENE --method sobol --samples 0         | from 1 to
            approximate --sigma 0 --epsilon 0.1                  | sigma must be positive
            approximate --sigma 1 --epsilon 1e-9                 | limit of 0.001
            export SCENE -o figure.bmp                           | svg
            export SCENE -o figure.svg --width 9km               | 9km
            export SCENE -o figure.svg --show ghosts             | ghosts
            sweep SCENE --vary p.z --from 0 --to 1               | p.sigma
            sweep SCENE --vary A.radius --from 1 --to 2          | has only x, y, width
            sweep SCENE --vary A.99.x --from 1 --to 2            | no vertex 99
            sweep SCENE --vary gate.x --from 1 --to 2            | nothing called
            sweep SCENE --vary p.sigma --from -1 --to 1          | positive
            sweep SCENE --vary p.x --from 0 --to 1 --steps 0     | steps
            probabilty SCENE                                     | probability
            """)
    void badUsageIsRefusedWithItsCause(String line, String cause) {
        Run run = run(line.replace("SCENE", THREE).split(" "));
        assertThat(run.code).isEqualTo(2);
        assertThat(run.err).contains(cause);
    }

    @Test
    void helpVersionAndTheWindow() {
        assertThat(run("--help").out)
                .contains("probability", "convexity", "approximate", "cells", "import", "export", "sweep", "examples");
        assertThat(run("export", "--help").out).contains("--dpi");
        assertThat(run("--version").out).matches("Penumbra \\d+\\.\\d+\\.\\d+\\s*");
        assertThat(run(THREE).out).isEqualTo("window " + THREE);
    }

    @Test
    void approximateScalesWithSigma() {
        Json json =
                run("approximate", "--sigma", "2", "--epsilon", "0.5", "--json").json();
        assertThat(json.get("k").number()).isEqualTo(2);
        assertThat(json.get("disks").list().get(1).get("radius").number())
                .isCloseTo(2 * Math.sqrt(2 * Math.log(6)), within(1e-12));
        assertThat(json.get("disks").list().get(1).get("weight").number()).isCloseTo(1 / (24 * Math.PI), within(1e-15));
        assertThat(json.get("polygons").list().stream()
                        .mapToInt(polygon -> polygon.get("vertices").list().size())
                        .sum())
                .isEqualTo(22);
        assertThat(json.get("polygonError").number())
                .isLessThan(json.get("diskError").number());
    }

    @Test
    void aCellsOutlineHoldsLinesThatCrossItsFourEdges() {
        List<Json> cells = run("cells", APART, "--frame", "world", "--json")
                .json()
                .get("cells")
                .list();
        assertThat(cells.stream()
                        .mapToDouble(cell -> cell.get("visible").number())
                        .sum())
                .isCloseTo(0.410610933032, within(1e-10));
        for (Json cell : cells) {
            List<Json> outline = cell.get("outline").list();
            double alpha = outline.stream()
                    .mapToDouble(corner -> corner.point().x())
                    .average()
                    .orElseThrow();
            double beta = outline.stream()
                    .mapToDouble(corner -> corner.point().y())
                    .average()
                    .orElseThrow();
            assertThat(cell.get("edges").list()).hasSize(4).allMatch(edge -> {
                double[] e = edge.list().stream().mapToDouble(Json::number).toArray();
                return (alpha * e[0] - beta - e[1]) * (alpha * e[2] - beta - e[3]) < 0;
            });
        }
        assertThat(run("cells", Scenes.file("cases/mixed-point-and-gauss").toString()).code)
                .isEqualTo(1);
    }

    @Test
    void sweepGivesOneRowPerStep() {
        List<String> rows = run("sweep", THREE, "--vary", "q.y", "--from", "-0.3", "--to", "0.3", "--steps", "7")
                .out
                .lines()
                .toList();
        assertThat(rows).hasSize(8).startsWith("value,probability,error");
        assertThat(rows.get(4)).startsWith("0,0.30570");
        assertThat(rows.get(5)).startsWith("0.1,");
        assertThat(run("sweep", THREE, "--vary", "#2.angle", "--from", "0", "--to", "360", "--steps", "3").out)
                .contains("\n0,0.30570", "\n360,0.30570");
        assertThat(run("sweep", THREE, "--path", "LINESTRING (10 -3, 10 0)", "--steps", "2").out)
                .contains("\n3,0.30570");
        assertThat(run(
                                "sweep",
                                THREE,
                                "--vary",
                                "p.sigma",
                                "--from",
                                "1",
                                "--to",
                                "2",
                                "--steps",
                                "3",
                                "-o",
                                folder.resolve("plot.svg").toString())
                        .code)
                .isZero();
        assertThat(folder.resolve("plot.svg")).content().contains("id=\"sweep\"");
    }

    @Test
    void examplesAreWrittenWithoutOverwritingAndAllExport() throws IOException {
        Files.writeString(folder.resolve("forest.json"), "mine");
        assertThat(run("examples").out.lines()).hasSizeGreaterThanOrEqualTo(10);
        assertThat(run("examples", "-o", folder.toString()).err).contains("left alone");
        assertThat(folder.resolve("forest.json")).hasContent("mine");
        assertThat(run(
                                "export",
                                folder.resolve("trident.json").toString(),
                                "--view",
                                "primal",
                                "-o",
                                folder.resolve("t.SVG").toString())
                        .code)
                .isZero();
        assertThat(folder.resolve("t.SVG")).content().contains("degree of convexity");
    }

    @Test
    void aFailedExportLeavesTheOldFileWhole() throws IOException {
        Path old = Files.writeString(folder.resolve("old.png"), "old");
        assertThat(run("export", THREE, "-o", old.toString(), "--width", "200cm", "--dpi", "4000").err)
                .contains("limit");
        assertThat(old).hasContent("old");
        assertThat(run("export", THREE, "-o", folder.resolve("none/new.pdf").toString()).code)
                .isEqualTo(1);
    }
}
