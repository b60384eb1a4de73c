package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickJavaTest {
    @Test
    void onlyAStillFigureWithPlainArgumentsMoves() {
        assertThat(QuickJava.suits(List.of("export", "C:\\My scenes\\a.json", "--view=primal,dual", "-o", "a.pdf")))
                .isTrue();
        for (String line : List.of(
                "probability a.json --json",
                "export a.json -o a.gif",
                "export a.json -o a.pdf --turn=0,90",
                "export /dev/fd/63 -o a.pdf",
                "export caf\u00e9.json -o a.pdf",
                "export \"a\".json -o a.pdf")) {
            assertThat(QuickJava.suits(List.of(line.split(" ")))).as(line).isFalse();
        }
    }

    @Test
    void anExportThatFailsKeepsItsMessageAndExitCode(@TempDir Path folder) throws Exception {
        Process process = new ProcessBuilder(
                        QuickJava.java(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "penumbra.Main",
                        "export",
                        "no such.json",
                        "-o",
                        folder.resolve("a.svg").toString())
                .start();
        String complaint = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(complaint).containsOnlyOnce("penumbra: no such.json");
    }
}
