package penumbra.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penumbra.internal.app.QuickJava;
import penumbra.internal.io.Json;
import penumbra.testing.Scenes;

class ConsoleWriterTest {
    private static final String SCENE =
            Scenes.RESOURCES.resolve("cases/gauss-three-obstacles.json").toString();

    private static byte[] printed(String charset, String... args) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Cli.run(
                args,
                new ConsoleWriter(bytes, Charset.forName(charset)),
                new PrintWriter(new StringWriter()),
                file -> {});
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"IBM437, ±", "UTF-8, ±", "US-ASCII, +/-"})
    void aConsoleGetsItsOwnCharset(String charset, String sign) {
        assertThat(new String(printed(charset, "probability", SCENE), Charset.forName(charset)))
                .contains("0.305706 " + sign + " 1e-6");
    }

    @Test
    void jsonIsUtf8OnAnyConsole() {
        String json = ConsoleWriter.json(
                new ConsoleWriter(new ByteArrayOutputStream(), Charset.forName("IBM437")), "{\"a\": \"één σ 😀\"}");
        assertThat(json).matches("\\p{ASCII}*");
        assertThat(Json.parse(json).get("a").text()).isEqualTo("één σ 😀");
    }

    @ParameterizedTest
    @CsvSource({
        "sun.stdout.encoding, cp437, true, IBM437",
        "file.encoding, Cp1252, false, UTF-8",
        "stdout.encoding, cp437, false, IBM437",
        "stdout.encoding, Cp1252, true, windows-1252",
        "stdout.encoding, Cp1252, false, UTF-8",
        "sun.stdout.encoding, unheard-of, true, UTF-8"
    })
    void aFileOrAPipeGetsUtf8(String key, String value, boolean terminal, String expected) {
        Properties system = new Properties();
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(key, value);
        assertThat(ConsoleWriter.charset("stdout", system, terminal).name()).isEqualTo(expected);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNameThatTheLocaleCannotSpellGetsOneSentence(@TempDir Path folder) throws Exception {
        Path script = Files.writeString(
                folder.resolve("run.sh"), "LC_ALL=C exec \"$1\" -cp \"$2\" penumbra.Main probability één.json");
        String java = QuickJava.java();
        Process process =
                new ProcessBuilder("sh", script.toString(), java, System.getProperty("java.class.path")).start();
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("n.json” has letters that Java cannot spell in this locale", "LC_ALL=C.UTF-8")
                .doesNotContain("Exception");
        assertThat(process.waitFor()).isEqualTo(2);
    }
}
