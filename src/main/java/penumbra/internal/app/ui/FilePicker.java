package penumbra.internal.app.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks the user for a file. */
public interface FilePicker {
    List<String> SCENES = List.of("json");
    List<String> SHAPES = List.of("wkt", "txt", "geojson", "json", "ipe", "xml", "svg");

    Optional<Path> open(String title, List<String> extensions);

    /** The answer has the extension, unless the user typed another. */
    Optional<Path> save(String title, String baseName, String extension);

    /** The platform's own dialogs, which start in the folder last used. */
    static FilePicker system(Window owner) {
        return new FilePicker() {
            private @Nullable File folder;

            @Override
            public Optional<Path> open(String title, List<String> extensions) {
                return chosen(chooser(title, extensions).showOpenDialog(owner));
            }

            @Override
            public Optional<Path> save(String title, String baseName, String extension) {
                FileChooser chooser = chooser(title, List.of(extension));
                chooser.setInitialFileName(baseName + "." + extension);
                return chosen(chooser.showSaveDialog(owner)).flatMap(file -> {
                    Path whole =
                            String.valueOf(file.getFileName()).contains(".") ? file : Path.of(file + "." + extension);
                    // The dialog has asked about replacing the name as typed, so another name must be asked about anew.
                    return whole.equals(file) || !whole.toFile().exists()
                            ? Optional.of(whole)
                            : save(title, String.valueOf(file.getFileName()), extension);
                });
            }

            private FileChooser chooser(String title, List<String> extensions) {
                FileChooser chooser = new FileChooser();
                chooser.setTitle(title);
                chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
                List<String> patterns = extensions.stream()
                        .flatMap(e -> List.of("*." + e, "*." + e.toUpperCase(Locale.ROOT)).stream())
                        .toList();
                chooser.getExtensionFilters()
                        .add(new FileChooser.ExtensionFilter(String.join(", ", extensions), patterns));
                chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*", "*.*"));
                return chooser;
            }

            private Optional<Path> chosen(@Nullable File file) {
                folder = file == null ? folder : file.getParentFile();
                return Optional.ofNullable(file).map(File::toPath);
            }
        };
    }
}
