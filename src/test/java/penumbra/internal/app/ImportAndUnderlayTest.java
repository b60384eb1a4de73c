package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import penumbra.internal.cli.Cli;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.imports.Dxf;

/** Choosing what counts in an import's preview, and tracing an image. */
class ImportAndUnderlayTest extends WindowFixture {
    private void open(Path file) {
        driver.answers.add(file);
        shortcut(KeyCode.I);
    }

    @Test
    void aPlanIsPreselectedAndItsFacesAndLayersCanBeChanged() throws IOException {
        Dxf flat = new Dxf()
                .on("Walls")
                .box(0, 0, 160, 90)
                .lines(80, 0, 80, 90)
                .on("Furniture")
                .box(10, 10, 30, 20);
        open(Files.writeString(home.resolve("flat.dxf"), flat.text()));
        assertThat(text("#import-report")).contains("a room, 1 solid and 1 wall");
        click("#import-group-1");
        click("#pick-out");
        assertThat(text("#import-report")).contains("a room and 1 wall", "4 shapes as asked");
        click(center("#import-picture").add(90, 0));
        click("#pick-solid");
        click("Import");
        assertThat(scene().room().getArea()).isEqualTo(14_400);
        assertThat(scene().obstacles()).extracting(o -> o.outline().getArea()).containsExactly(7200.0);
    }

    @Test
    void anImageIsScaledSavedExportedAndMayBeMissing() throws IOException {
        Path image = Files.createDirectory(home.resolve("plans")).resolve("plan.png");
        ImageIO.write(new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB), "png", image.toFile());
        open(image);
        double before = scene().underlay().box().width();
        drag(driver.at(-4, 2), driver.at(4, 2));
        enter("#scale-distance", "-1");
        assertThat(text("#scale-complaint")).contains("positive");
        enter("#scale-distance", "80");
        assertThat(scene().underlay().box().width() / before).isCloseTo(10, within(0.1));
        assertThat(scene().site().unit()).isEqualTo("m");

        Path file = home.resolve("traced.json");
        driver.answers.add(file);
        shortcut(KeyCode.S);
        assertThat(Files.readString(file)).contains("\"version\": 2", "\"image\": \"plans/plan.png\"");
        assertThat(export(file, "a.svg")).contains("data:image/png");
        assertThat(export(file, "a.tex")).contains("the underlay is left out");
        Files.delete(image);
        assertThat(SceneReader.read(file, warning -> {}).scene()).isEqualTo(scene());
        assertThat(export(file, "a.svg")).contains("plan.png is missing").doesNotContain("data:image");
    }

    /** The warnings, and then the file. */
    private String export(Path scene, String name) throws IOException {
        StringWriter warnings = new StringWriter();
        String[] words = {
            "export",
            scene.toString(),
            "--view",
            "primal",
            "-o",
            home.resolve(name).toString()
        };
        assertThat(Cli.run(words, new PrintWriter(new StringWriter()), new PrintWriter(warnings), file -> {}))
                .isZero();
        return warnings + Files.readString(home.resolve(name));
    }
}
