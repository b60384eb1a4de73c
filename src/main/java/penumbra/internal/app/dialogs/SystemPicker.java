package penumbra.internal.app.dialogs;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.FilePicker;

/** The platform's own file dialogs. They open over whichever window is in front, in the folder last used. */
public final class SystemPicker implements FilePicker {
    private final Window main;
    private final BiFunction<FileChooser, @Nullable Window, @Nullable File> saveDialog;
    private @Nullable File folder;

    public SystemPicker(Window main) {
        this(main, FileChooser::showSaveDialog);
    }

    /** @param saveDialog shows a chooser over a window, and returns null if it is cancelled */
    public SystemPicker(Window main, BiFunction<FileChooser, @Nullable Window, @Nullable File> saveDialog) {
        this.main = main;
        this.saveDialog = saveDialog;
    }

    @Override
    public Optional<Path> open(String title, List<String> extensions) {
        return chosen(over(chooser(title, extensions)::showOpenDialog));
    }

    @Override
    public List<Path> openSeveral(String title, List<String> extensions) {
        List<File> files = over(chooser(title, extensions)::showOpenMultipleDialog);
        return files == null
                ? List.of()
                : files.stream().flatMap(file -> chosen(file).stream()).toList();
    }

    @Override
    public Optional<Path> save(String title, String baseName, String extension) {
        FileChooser chooser = chooser(title, List.of(extension));
        chooser.setInitialFileName(baseName + "." + extension);
        return chosen(over(owner -> saveDialog.apply(chooser, owner))).flatMap(file -> {
            Path whole = String.valueOf(file.getFileName()).contains(".") ? file : Path.of(file + "." + extension);
            // The chooser has asked about replacing the name as typed, but not about that with its extension.
            boolean free = whole.equals(file) || !whole.toFile().exists();
            return free || Prompts.replaces(front(main), String.valueOf(whole.getFileName()))
                    ? Optional.of(whole)
                    : Optional.empty();
        });
    }

    /** The toolkit blocks a chooser's owners, so one over a maximised window has none; see {@link InputBlock}. */
    private <T> @Nullable T over(Function<@Nullable Window, @Nullable T> chooser) {
        if (!(InputBlock.NEEDED && main instanceof Stage stage && stage.isMaximized())) {
            return chooser.apply(front(main));
        }
        Runnable lift = InputBlock.on(List.copyOf(Window.getWindows()), () -> {});
        try {
            return chooser.apply(null);
        } finally {
            lift.run();
        }
    }

    /** The window itself, or the last of the dialogs that lie over it. */
    private static Window front(Window owner) {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage dialog && dialog.getOwner() == owner)
                .findFirst()
                .map(SystemPicker::front)
                .orElse(owner);
    }

    private FileChooser chooser(String title, List<String> extensions) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        List<String> patterns = extensions.stream()
                .flatMap(e -> List.of("*." + e, "*." + e.toUpperCase(Locale.ROOT)).stream())
                .toList();
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        extensions.size() > 8 ? "All that Penumbra reads" : String.join(", ", extensions), patterns));
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*", "*.*"));
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        folder = file == null ? folder : file.getParentFile();
        return Optional.ofNullable(file).map(File::toPath);
    }
}
