package penumbra.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import penumbra.internal.figure.Figure;

/**
 * Renders exported figures with programs that are not ours, in a folder where every file stays to be looked at. A
 * missing program skips the test, or fails it if the system property {@code penumbra.readers} is {@code required}.
 */
public record ExternalReaders(Path folder) {
    private static final int DPI = 288;

    private static final String DOCUMENT = """
            \\documentclass{article}
            \\usepackage{tikz}
            \\begin{document}
            \\setbox0\\hbox{\\input{figure.tex}}
            \\pdfpagewidth\\wd0 \\pdfpageheight\\ht0 \\pdfhorigin0pt \\pdfvorigin0pt
            \\shipout\\box0
            \\end{document}
            """;

    /** Checks that a reader shows what {@code Raster} paints, by the rules of {@link Likeness}. */
    public void assertAlike(Figure figure, Format format, boolean greyscale) {
        BufferedImage theirs = render(figure, format, greyscale);
        boolean sameFont = format == Format.PDF || format == Format.PNG;
        assertThat(Likeness.faults(figure, new Output(DPI, false, greyscale), theirs, sameFont))
                .as("%s in %s", format, folder)
                .isEmpty();
    }

    /** The picture on white at 288 dpi, which is also left in the folder under a name such as {@code TIKZ.png}. */
    public BufferedImage render(Figure figure, Format format, boolean greyscale) {
        Output output = new Output(DPI, false, greyscale);
        String name = format.name();
        String dpi = String.valueOf(DPI);
        if (format == Format.PNG) {
            Exporter.write(figure, output, folder.resolve(name + ".png"));
        } else if (format == Format.SVG) {
            Exporter.write(figure, output, folder.resolve("figure.svg"));
            run("rsvg-convert", "-d", dpi, "-p", dpi, "-b", "white", "-o", name + ".png", "figure.svg");
        } else {
            // Cairo smooths thin lines faithfully, where pdftoppm's own painter snaps them to whole pixels.
            run("pdftocairo", "-png", "-singlefile", "-r", dpi, pdf(figure, format, output), name);
        }
        try {
            return ImageIO.read(folder.resolve(name + ".png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes a PDF, TikZ or Ipe export to PDF as its users would, and returns the file's name in the folder. */
    public String pdf(Figure figure, Format format, Output output) {
        Exporter.write(figure, output, folder.resolve("figure." + format.extension()));
        if (format == Format.TIKZ) {
            try {
                Files.writeString(folder.resolve("paper.tex"), DOCUMENT);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex");
            return "paper.pdf";
        }
        if (format == Format.IPE) {
            require("pdflatex");
            run("ipetoipe", "-pdf", "figure.ipe", "ipe.pdf");
            return "ipe.pdf";
        }
        return "figure.pdf";
    }

    /** Runs a program in the folder, checks that it succeeds, and returns all that it printed. */
    public String run(String... command) {
        require(command[0]);
        try {
            Path log = folder.resolve(command[0] + ".out");
            ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
            builder.environment().put("IPELATEXDIR", folder.toAbsolutePath().toString());
            Process process = builder.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(5, TimeUnit.MINUTES)) {
                process.destroyForcibly().waitFor();
            }
            String printed = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            assertThat(process.exitValue())
                    .as("%s printed:%n%s", List.of(command), printed)
                    .isZero();
            return printed;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(command[0] + " did not finish", e);
        }
    }

    public static void require(String program) {
        boolean installed = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(bin -> new File(bin, program).canExecute() || new File(bin, program + ".exe").canExecute());
        if ("required".equals(System.getProperty("penumbra.readers"))) {
            assertThat(installed).as("%s is installed", program).isTrue();
        }
        assumeTrue(installed, program + " is not installed");
    }
}
