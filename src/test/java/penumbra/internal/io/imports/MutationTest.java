package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static penumbra.internal.io.imports.Samples.fixture;
import static penumbra.internal.io.imports.Samples.options;
import static penumbra.internal.io.imports.Samples.read;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.io.imports.meaning.ImportOptions.Closed;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.scene.BadInputException;

/** Damaged files give a result or a refusal, and never another exception. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("mutations", 400);
    private static final Pattern TOKEN = Pattern.compile("-?[\\d.]+|\\w+|\\S");
    private static final List<String> SURPRISES = List.of(
            "", "0", "-1", "7", "0.5", "1e59", "-1e59", "1e-59", "1e-320", "1e999", "NaN", "null", "[]", "{}", "\"\"",
            "(", ")", ",", "EMPTY", "#", "&", "%", "z", "h", "e", "u", "*", "none", "\u0000", "é");

    private static String mutated(String text, Random random) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        List<MatchResult> numbers =
                tokens.stream().filter(t -> t.group().matches("-?[\\d.]+")).toList();
        if (numbers.isEmpty()) {
            return text;
        }
        MatchResult any = tokens.get(random.nextInt(tokens.size()));
        MatchResult other = tokens.get(random.nextInt(tokens.size()));
        MatchResult number = numbers.get(random.nextInt(numbers.size()));
        return switch (random.nextInt(8)) {
            case 0 -> text.substring(0, any.end()) + text.substring(other.start());
            case 1 -> replaced(text, any, other.group());
            case 2, 3 -> replaced(text, any, SURPRISES.get(random.nextInt(SURPRISES.size())));
            default -> replaced(text, number, SURPRISES.get(random.nextInt(11)));
        };
    }

    private static String replaced(String text, MatchResult token, String by) {
        return text.substring(0, token.start()) + by + text.substring(token.end());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scene.json",
                "yard.wkt",
                "block.geojson",
                "figure.ipe",
                "plan.svg",
                "flat.svg",
                "hall.dxf",
                "block.osm"
            })
    void givesOnlyResultsOrRefusals(String name) {
        Random random = new Random(name.hashCode());
        int results = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = fixture(name);
            for (int i = random.nextInt(3); i >= 0; i--) {
                text = mutated(text, random);
            }
            try {
                check(name, text, round);
                results++;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).as(text).isNotBlank().doesNotContain("Exception", "java.");
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(results).isBetween(ROUNDS / 20, ROUNDS - ROUNDS / 20);
    }

    private static void check(String name, String text, int round) {
        if (name.equals("scene.json")) {
            String saved = SceneWriter.text(SceneReader.parse(text, warning -> {}));
            assertThat(SceneWriter.text(SceneReader.parse(saved, warning -> {})))
                    .isEqualTo(saved);
            return;
        }
        Imported imported =
                read(text, options(Target.values()[round % 3], round % 5 == 0 ? Closed.WALL : Closed.SOLID, 1));
        assertThat(imported.obstacles()).as(text).allMatch(o -> o.outline().isValid());
        if (round % 8 == 0) {
            assertThat(imported.scene().vertexCount()).isPositive();
        }
    }
}
