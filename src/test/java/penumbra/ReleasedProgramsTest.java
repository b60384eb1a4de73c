package penumbra;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import penumbra.internal.cli.Cli;
import penumbra.internal.io.Json;
import penumbra.testing.Scenes;

/** Programs written against a release keep working. The files under {@code released/} record it, and are never edited. */
class ReleasedProgramsTest {
    private static final List<String> RELEASES = List.of("1.0.0", "55f06e4");

    @TempDir
    Path folder;

    @Test
    void everyTypeMemberAndOptionIsStillThere() throws Exception {
        assertThat(PublicSurface.lines()).containsAll(recorded("surface.txt"));
    }

    private static List<String> recorded(String name) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String release : RELEASES) {
            lines.addAll(Files.readAllLines(Scenes.RESOURCES.resolve("released/" + release + "/" + name)));
        }
        return lines;
    }

    /** Lines of {@code arguments | exit code | the JSON keys, or the first line of other output}. */
    static List<String> calls() throws IOException {
        return recorded("calls.txt");
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aCallKeepsItsExitCodeAndItsKeys(String call) {
        String[] parts = call.split(" \\| ?", -1);
        String[] args = Stream.of(parts[0].split(" "))
                .map(word -> word.replace('_', ' ')
                        .replace("IN/", Scenes.RESOURCES + "/")
                        .replace("OUT/", folder + "/"))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Cli.run(args, new PrintWriter(out), new PrintWriter(err), file -> {});
        assertThat(code).as(err.toString()).isEqualTo(Integer.parseInt(parts[1]));
        if (parts[0].contains("--json") && code == 0) {
            Set<String> keys = new TreeSet<>();
            out.toString().lines().forEach(line -> collect(Json.parse(line), "", keys));
            assertThat(keys).contains(parts[2].split(" "));
        } else {
            assertThat(out.toString()).startsWith(parts[2]);
        }
    }

    /** Each key with its path, and with a mark for text and for a list. */
    private static void collect(Json json, String path, Set<String> keys) {
        json.members().forEach((key, value) -> {
            keys.add(path + key + (value.isText() ? "$" : value.isList() ? "[]" : ""));
            if (value.isList()) {
                value.list().stream().filter(Json::isObject).forEach(item -> collect(item, path + key + ".", keys));
            }
        });
    }
}
