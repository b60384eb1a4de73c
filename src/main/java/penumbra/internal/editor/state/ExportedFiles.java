package penumbra.internal.editor.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.FigurePlan;

/** Where each figure was last exported to. For a scene that has a file the settings keep that, so that no scene holds a path. */
public final class ExportedFiles {
    private final Document document;
    private final OpenFigure figure;
    private final Preferences settings;

    /** By the figure's name; empty where a name has lost its export. */
    private final Map<String, String> known = new HashMap<>();

    /** The one exported last, which may be a draft. */
    private @Nullable FigurePlan last;

    private int opened;

    /**
     * @param file the one that the user chose
     * @param formats the figure's at the time; none if the file is of another format, and stands alone
     */
    public record Export(FigurePlan plan, String file, List<String> formats) {}

    public ExportedFiles(Document document, OpenFigure figure, Preferences settings) {
        this.document = document;
        this.figure = figure;
        this.settings = settings;
        opened = figure.opened();
        document.onState((was, is) -> {
            if (is.isOtherWorkThan(was)) {
                known.clear();
                last = null;
            } else if (was.origin() != is.origin()) {
                store();
            }
        });
        figure.plan.onChange((was, is) -> {
            if (opened == figure.opened() && was.isPresent() && is.isPresent()) {
                follow(was.get(), is.get());
            }
            opened = figure.opened();
        });
    }

    /** A figure takes its export to its new name, and never inherits that of an earlier figure of that name. */
    private void follow(FigurePlan was, FigurePlan is) {
        if (!was.name().equals(is.name())) {
            known.put(is.name(), entry(was));
            known.put(was.name(), "");
            last = was.equals(last) ? is : last;
            store();
        } else if (was.equals(last)) {
            last = is;
        }
    }

    private Optional<String> key() {
        return Optional.ofNullable(document.state().origin().file())
                .map(file -> "exported." + file.toAbsolutePath().normalize());
    }

    private String stored(String suffix) {
        return key().map(key -> settings.text(key + suffix, "")).orElse("");
    }

    private String entry(FigurePlan plan) {
        return plan.name().isEmpty() && !plan.equals(last)
                ? ""
                : known.getOrDefault(plan.name(), stored("|" + plan.name()));
    }

    private void store() {
        key().ifPresent(key -> {
            known.forEach((name, entry) -> {
                if (!name.isEmpty() && !entry.equals(stored("|" + name))) {
                    settings.set(key + "|" + name, entry);
                }
            });
            Optional.ofNullable(last).ifPresent(plan -> settings.set(key, plan.name()));
        });
    }

    public void remember(Export export) {
        known.put(export.plan.name(), String.join(",", export.formats) + "|" + export.file);
        last = export.plan;
        store();
    }

    /** That of the open figure, or from the panes the last one, with the figure as it is now. */
    public Optional<Export> latest() {
        String name = last == null ? stored("") : last.name();
        return figure.plan
                .get()
                .or(() -> document.scene().artwork().figures().stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst())
                .or(() -> Optional.ofNullable(last))
                .flatMap(plan -> Optional.of(entry(plan).split("\\|", 2))
                        .filter(parts -> parts.length == 2)
                        .map(parts -> new Export(
                                plan, parts[1], parts[0].isEmpty() ? List.of() : List.of(parts[0].split(",", -1)))));
    }
}
