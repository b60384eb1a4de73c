package penumbra.internal.scene;

import java.nio.file.InvalidPathException;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used, or work past a limit. The message is written for the user and names the cause. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** The same complaint with its place in front, such as a file name or {@code obstacles[3]}. */
    public BadInputException at(String place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }

    /** What to tell the user about any failure, foreseen or not. */
    public static String explain(Throwable problem) {
        if (problem instanceof OutOfMemoryError) {
            return "the work does not fit in the memory limit of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB; raise it with java -Xmx";
        }
        if (problem instanceof InvalidPathException path) {
            return "“" + path.getInput().replace('\uFFFD', '?') + "” "
                    + (path.getReason().contains("unmappable")
                            ? "has letters that Java cannot spell in this locale; start it in a UTF-8 one, such as LC_ALL=C.UTF-8"
                            : "is not a file name on this system");
        }
        return problem instanceof BadInputException bad ? bad.getMessage() : "internal error: " + problem;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
