package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static penumbra.internal.io.imports.Samples.area;
import static penumbra.internal.io.imports.Samples.only;
import static penumbra.internal.io.imports.Samples.read;
import static penumbra.internal.io.imports.Samples.refused;
import static penumbra.internal.io.imports.Samples.svg;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.work.Work;

class ImportLimitsTest {
    @TempDir
    Path folder;

    private static String zigzag(int vertices) {
        return IntStream.range(0, vertices)
                .mapToObj(i -> i + " " + i % 2)
                .collect(Collectors.joining(",", "LINESTRING (", ")"));
    }

    @Test
    void takesTheMostVerticesAndNoMore() {
        Imported most = read(zigzag(Limits.VERTICES));
        Scene full = most.scene();
        assertThat(full.vertexCount()).isEqualTo(Limits.VERTICES);
        assertThatThrownBy(() -> read(zigzag(2)).into(full)).hasMessageContaining("500,000");
        refused(svg("<path d='M0 0" + "h1".repeat(Limits.VERTICES) + "'/>"), "500,000");
    }

    @Test
    void refusesALargerFile() throws IOException {
        Path file = folder.resolve("large.wkt");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1L);
        }
        assertThatThrownBy(() -> Importer.read(file, ImportOptions.DEFAULT, Site.NONE, Work.UNWATCHED))
                .hasMessageContainingAll("large.wkt", "64 MB");
    }

    @Test
    void takesTheDeepestNestingAndNoMore() {
        String line = "LINESTRING (0 0, 3 4)";
        assertThat(only("GEOMETRYCOLLECTION (".repeat(199) + line + ")".repeat(199))
                        .getLength())
                .isEqualTo(5);
        refused("GEOMETRYCOLLECTION (".repeat(200) + line + ")".repeat(200), "200 levels");
        assertThat(only(svg("<g>".repeat(198) + "<line x2='5'/>" + "</g>".repeat(198)))
                        .getLength())
                .isEqualTo(5);
        refused(svg("<g>".repeat(199) + "<line x2='5'/>" + "</g>".repeat(199)), "200 levels");
        refused("<ipe><page>" + "<group>".repeat(100_000), "200 levels");
        refused("{\"type\": \"Polygon\", \"coordinates\": " + "[".repeat(100_000), "200 levels");
    }

    @Test
    void refusesAHopelessTangle() {
        Random random = new Random(1);
        refused(
                IntStream.range(0, 3000)
                        .mapToObj(i -> random.nextDouble() + " " + random.nextDouble())
                        .collect(Collectors.joining(",", "POLYGON ((", "))")),
                "limit of 100,000");
    }

    @Test
    void loadsNothingOutsideTheFile() throws IOException {
        String shape = Files.writeString(folder.resolve("more.svg"), "<rect id='r' width='9' height='9'/>")
                .toUri()
                .toString();
        String dtd = Files.writeString(folder.resolve("more.dtd"), "<!ATTLIST rect transform CDATA 'scale(5)'>")
                .toUri()
                .toString();
        String css = Files.writeString(folder.resolve("more.css"), "rect { display: none }")
                .toUri()
                .toString();
        Imported imported = read("<!DOCTYPE svg SYSTEM '" + dtd + "' [<!ENTITY more SYSTEM '" + shape + "'>"
                + "<!ENTITY % rules SYSTEM '" + dtd + "'> %rules;]>"
                + svg("<style>@import '" + css + "';</style>&more;<use href='" + shape
                        + "#r'/><rect width='1' height='2'/>"));
        assertThat(area(imported)).isEqualTo(2);
        assertThat(imported.caveats()).containsExactly("Skipped 3 links to something outside the file.");
    }

    @Test
    void refusesEntitiesThatMultiply() {
        String entities = IntStream.range(1, 12)
                .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
                .collect(Collectors.joining());
        refused(
                "<!DOCTYPE svg [<!ENTITY e0 '" + "x".repeat(1000) + "'>" + entities + "]><svg>&e11;</svg>",
                "entities",
                "limit");
    }

    @Test
    void survivesTheLongestChainOfEntities() {
        String chain = IntStream.range(1, 2000)
                .mapToObj(i -> "<!ENTITY e" + i + " '&e" + (i - 1) + ";'>")
                .collect(Collectors.joining("", "<!DOCTYPE svg [<!ENTITY e0 '5'>", ""));
        assertThat(only(chain + "]>" + svg("<line x2='&e1999;'/>")).getLength()).isEqualTo(5);
        refused(chain + "<!ENTITY more ''>]><svg/>", "limit of 2,000");
    }

    @Test
    void refusesUseThatMultipliesOrLoops() {
        String levels = IntStream.range(1, 12)
                .mapToObj(i -> "<g id='g" + i + "'>" + ("<use href='#g" + (i - 1) + "'/>").repeat(10) + "</g>")
                .collect(Collectors.joining());
        refused(svg("<g id='g0'/>" + levels), "<use>", "limit");
        refused(svg("<g id='a'><use href='#b'/></g><g id='b'><use href='#a'/></g>"), "contain itself");
        refused(
                svg(IntStream.range(0, 300)
                        .mapToObj(i -> "<use id='u" + i + "' href='#u" + (i + 1) + "'/>")
                        .collect(Collectors.joining())),
                "200 levels");
    }
}
