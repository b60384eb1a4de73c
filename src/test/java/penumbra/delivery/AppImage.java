package penumbra.delivery;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import penumbra.internal.io.Resources;
import penumbra.internal.views.compose.Logo;

/** Builds a self-contained app image for this system under target/app-image: {@code mvn -Papp-image}. */
public final class AppImage {
    private static final int ICON_PIXELS = 256;

    private AppImage() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println("Built " + build());
    }

    /** Returns the program that starts the app. */
    public static Path build() throws IOException, InterruptedException {
        Path work = emptied(Path.of("target", "app-input"));
        Path destination = emptied(Path.of("target", "app-image"));
        Path runtime = LinkedRuntime.make(Path.of("target", "penumbra.jar"), work);
        List<Object> arguments = new ArrayList<>(List.of("--type", "app-image", "--name", "Penumbra"));
        arguments.addAll(List.of("--app-version", Resources.version(), "--icon", icon(work), "--dest", destination));
        arguments.addAll(List.of("--runtime-image", runtime, "--module", LinkedRuntime.MAIN));

        LinkedRuntime.tool("jpackage", arguments.toArray());
        String system = System.getProperty("os.name");
        return destination.resolve(
                system.startsWith("Windows")
                        ? "Penumbra/Penumbra.exe"
                        : system.startsWith("Mac") ? "Penumbra.app/Contents/MacOS/Penumbra" : "Penumbra/bin/Penumbra");
    }

    private static Path emptied(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        return Files.createDirectories(folder);
    }

    /** The icon formats of Windows and macOS can both wrap a PNG. */
    private static Path icon(Path folder) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(Logo.image(ICON_PIXELS), "png", out);
        byte[] png = out.toByteArray();
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (system.contains("windows")) {
            ByteBuffer ico = ByteBuffer.allocate(22 + png.length).order(ByteOrder.LITTLE_ENDIAN);
            ico.putShort((short) 0)
                    .putShort((short) 1)
                    .putShort((short) 1)
                    .putInt(0)
                    .putShort((short) 1)
                    .putShort((short) 32);
            return Files.write(
                    folder.resolve("penumbra.ico"),
                    ico.putInt(png.length).putInt(22).put(png).array());
        }
        if (system.contains("mac")) {
            ByteBuffer icns = ByteBuffer.allocate(16 + png.length)
                    .put("icns".getBytes(StandardCharsets.US_ASCII))
                    .putInt(16 + png.length);
            icns.put("ic08".getBytes(StandardCharsets.US_ASCII))
                    .putInt(8 + png.length)
                    .put(png);
            return Files.write(folder.resolve("penumbra.icns"), icns.array());
        }
        return Files.write(folder.resolve("penumbra.png"), png);
    }
}
