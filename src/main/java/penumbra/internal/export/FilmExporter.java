package penumbra.internal.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Frames;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.FilmPlan;
import penumbra.internal.work.Work;

/** Writes the frames of a film. No file is touched until all frames are drawn, so cancelling leaves everything as it was. */
public final class FilmExporter {

    /** The drawn frames wait in memory, and may take this part of it. */
    private static final double OF_MEMORY = 0.15;

    private final Frames frames;
    private final Output output;
    private final Work work;
    private long bytes;
    private int drawn;

    private FilmExporter(Frames frames, Output output, Work work) {
        this.frames = frames;
        this.output = output;
        this.work = work;
    }

    /**
     * Returns the files written: for numbered frames, {@code a.png} becomes {@code a-001.png} and so on.
     *
     * @param perSecond the frames per second of a GIF
     */
    public static List<Path> write(Frames frames, Output output, double perSecond, Path file, Work work) {
        FilmExporter exporter = new FilmExporter(frames, output, work);
        Map<Path, byte[]> files = switch (FilmFormat.of(file)) {
            case GIF -> Map.of(file, exporter.gif(FilmPlan.requireRate(perSecond)));
            case PNG, PDF, SVG -> exporter.numbered(file);
            case BEAMER -> Map.of(file, exporter.overlays());
            case IPE ->
                Map.of(
                        file,
                        IpePainter.views(frames.count(), i -> Exporter.vectors(exporter.frame(i), output))
                                .getBytes(StandardCharsets.UTF_8));
        };
        work.reached(1);
        files.forEach((path, content) -> AtomicFile.write(path, out -> out.write(content)));
        return List.copyOf(files.keySet());
    }

    private Figure frame(int index) {
        work.reached(Math.min(1, (double) drawn++ / (frames.count() + GifEncoder.SAMPLES)));
        return frames.frame().apply(index);
    }

    private byte[] counted(byte[] content) {
        bytes += content.length;
        long limit = (long) (OF_MEMORY * Runtime.getRuntime().maxMemory());
        if (bytes > limit) {
            throw new BadInputException("the frames take more than the limit of " + (limit >> 20)
                    + " MB; use fewer or smaller ones, or raise the memory with java -Xmx");
        }
        return content;
    }

    private byte[] gif(double perSecond) {
        Output opaque = new Output(output.dpi(), false, output.greyscale());
        return GifEncoder.bytes(frames.count(), i -> Exporter.image(frame(i), opaque), perSecond);
    }

    private Map<Path, byte[]> numbered(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (int i = 0; i < frames.count(); i++) {
            String number = String.format(Locale.ROOT, frames.count() > 999 ? "-%04d" : "-%03d", i + 1);
            files.put(
                    file.resolveSibling(name.substring(0, dot) + number + name.substring(dot)),
                    counted(Exporter.bytes(frame(i), Format.of(file), output)));
        }
        return files;
    }

    /** TeX skips the pictures of the other slides token by token, and so never holds more than one. A handout has no overlays, and gets the last frame. */
    private byte[] overlays() {
        StringBuilder text = new StringBuilder(
                "% Overlays from Penumbra. \\input them into a beamer frame, with \\usepackage{tikz}.\n");
        for (int i = 0; i < frames.count(); i++) {
            text.append("\\alt<" + (i + 1) + (i == frames.count() - 1 ? "-" : "|handout:0|trans:0|article:0")
                    + ">{\\let\\ifpenumbrashown\\iftrue}{\\let\\ifpenumbrashown\\iffalse}%\n\\ifpenumbrashown\n");
            text.append(new String(counted(Exporter.bytes(frame(i), Format.TIKZ, output)), StandardCharsets.UTF_8));
            text.append("\\fi\n");
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
