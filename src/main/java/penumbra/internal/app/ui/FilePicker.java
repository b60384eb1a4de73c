package penumbra.internal.app.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for a file. */
public interface FilePicker {
    List<String> SCENES = List.of("json");

    Optional<Path> open(String title, List<String> extensions);

    /** Empty if the user gives up. */
    List<Path> openSeveral(String title, List<String> extensions);

    /** The answer has the extension, unless the user typed another. */
    Optional<Path> save(String title, String baseName, String extension);
}
