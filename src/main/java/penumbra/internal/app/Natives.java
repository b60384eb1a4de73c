package penumbra.internal.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import penumbra.internal.scene.BadInputException;

/** Checks that the JavaFX libraries at hand are for this computer. JavaFX itself would answer with pages of traces. */
final class Natives {
    private static final int HEADER_BYTES = 1024;

    private Natives() {}

    /** The arguments are as the properties {@code os.name} and {@code os.arch} give them. */
    static void require(String system, String processor) {
        String name = system.toLowerCase(Locale.ROOT);
        boolean windows = name.startsWith("windows");
        String library = windows
                ? "/glass.dll"
                : name.startsWith("mac") ? "/libglass.dylib" : name.startsWith("linux") ? "/libglass.so" : "";
        String wanted = processor.equals("amd64") ? "x86_64" : processor;
        if (!library.isEmpty() && processorOf(library).equals(wanted)) {
            return;
        }
        boolean published = !library.isEmpty() && (wanted.equals("x86_64") || wanted.equals("aarch64") && !windows);
        throw new BadInputException("this copy cannot open its window on " + system + " for " + processor + ", "
                + (published
                        ? "so build one on this computer with 'mvn package'"
                        : windows ? "so run it with a Java for x86-64" : "as JavaFX is not published for that")
                + "; the commands work as they are (see --help)");
    }

    /** From the machine field of an ELF, PE or Mach-O header. */
    private static String processorOf(String library) {
        try (InputStream in = Natives.class.getResourceAsStream(library)) {
            if (in == null) {
                return "";
            }
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
            int machine = library.endsWith(".so")
                    ? header.getChar(18)
                    : library.endsWith(".dll") ? header.getChar(header.getInt(60) + 4) : header.getInt(4);
            return switch (machine) {
                case 62, 0x8664, 0x01000007 -> "x86_64";
                case 183, 0xAA64, 0x0100000C -> "aarch64";
                default -> "";
            };
        } catch (IOException unreadable) {
            return "";
        }
    }
}
