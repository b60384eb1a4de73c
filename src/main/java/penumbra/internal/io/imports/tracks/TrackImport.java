package penumbra.internal.io.imports.tracks;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.imports.crs.LocalMetres;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Fixes;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Tracks;
import penumbra.internal.scene.Vec;

/**
 * A scene in which p, q or both follow the tracks of a recording.
 *
 * @param remarks what was imported, assumed and skipped
 */
public record TrackImport(Scene scene, String format, List<Remark> remarks) {
    /** The most individuals that a message names. */
    private static final int NAMED = 8;

    /** A gap is worth a remark if it is so many times the usual time between fixes. */
    private static final double LONG_GAP = 5;

    /** An individual, for a list to choose from. */
    public record Listed(String name, int fixes, Optional<Period> period) {}

    public static List<Listed> list(Recording recording, TrackOptions options) {
        TrackMaker maker = new TrackMaker(recording, options, new ImportReport());
        return usable(recording).stream()
                .map(individual -> new Listed(individual.name(), individual.size(), maker.period(individual)))
                .toList();
    }

    /** @param into the scene that they join, or null for a new one */
    public static TrackImport of(Recording recording, TrackOptions options, @Nullable Scene into) {
        Scene base = into != null ? into : new Scene(ExactPoint.ABSENT, ExactPoint.ABSENT, List.of());
        Map<PointPart, Recording.Individual> chosen = chosen(usable(recording), options);
        ImportReport report = new ImportReport();
        report.addAll(recording.report);
        TrackMaker maker = new TrackMaker(recording, options, report);
        List<Vec> positions = chosen.values().stream()
                .flatMap(individual -> individual.rows().stream())
                .map(Recording.Row::position)
                .toList();
        TrackMap map = TrackMap.of(recording, positions, options, base, report);
        Tracks tracks = base.tracks();
        for (PointPart point : chosen.keySet()) {
            tracks = tracks.with(point, null);
        }
        for (var each : chosen.entrySet()) {
            Track track = maker.track(each.getValue(), map.toPlane());
            int atStart = maker.times.offsetAt(track.period().from());
            tracks = joined(atStart == 0 ? tracks : tracks.withZone(atStart), each.getKey(), track, recording);
        }
        int named = maker.times.offsetAt(tracks.shared().from());
        tracks = tracks.withZone(named == 0 ? base.tracks().zone() : named);
        for (PointPart point : chosen.keySet()) {
            describe(point, tracks, options, map.site(), report);
        }
        maker.finish();

        Scene scene = completed(base.withSite(map.site()).withTracks(tracks.atStart()), report);
        int others = recording.individuals().size() - chosen.size();
        if (others > 0) {
            report.add(new Remark(
                    Remark.Kind.CHANGE,
                    "Left out " + ImportReport.count(others, "other individual.", "other individuals."),
                    "Use --list to see them, and --p and --q to choose."));
        }
        return new TrackImport(scene, recording.format, report.remarks());
    }

    /** Whether the recording starts on a scene's map, as far as it tells. */
    public static boolean startsOn(Site site, Recording recording) {
        Vec origin = site.origin();
        if (origin == null || !Boolean.TRUE.equals(recording.degrees)) {
            return origin != null;
        }
        return recording.individuals().stream()
                .map(each -> each.rows().get(0).position())
                .anyMatch(new LocalMetres(origin)::covers);
    }

    /** The remarks as the command line prints them. */
    public List<String> report() {
        return remarks.stream().map(Remark::withAdvice).toList();
    }

    private static List<Recording.Individual> usable(Recording recording) {
        if (recording.individuals().isEmpty()) {
            throw new BadInputException("the file has no position with a time, so it holds no track."
                    + TrackMaker.reasons(recording.skipped));
        }
        return recording.individuals();
    }

    private static Map<PointPart, Recording.Individual> chosen(List<Recording.Individual> all, TrackOptions options) {
        Map<PointPart, Recording.Individual> chosen = new EnumMap<>(PointPart.class);
        List<PointPart> open = new ArrayList<>();
        for (PointPart point : PointPart.values()) {
            String wanted = point == PointPart.P ? options.p() : options.q();
            if (wanted == null) {
                open.add(point);
            } else {
                named(all, wanted).ifPresent(individual -> chosen.put(point, individual));
            }
        }
        if (chosen.size() == 2 && chosen.get(PointPart.P) == chosen.get(PointPart.Q)) {
            throw new BadInputException("p and q must be different individuals");
        }
        boolean anyTrack = all.stream().anyMatch(individual -> individual.size() > 1);
        for (PointPart point : open) {
            all.stream()
                    .filter(individual -> individual.size() > 1 || !anyTrack)
                    .filter(individual -> chosen.values().stream().noneMatch(taken -> taken == individual))
                    .findFirst()
                    .ifPresent(individual -> chosen.put(point, individual));
        }
        if (chosen.isEmpty()) {
            throw new BadInputException("choose an individual for p or for q");
        }
        return chosen;
    }

    /** By its name, or else by its place in the list; empty for {@link TrackOptions#NOBODY}. */
    private static Optional<Recording.Individual> named(List<Recording.Individual> all, String wanted) {
        Optional<Recording.Individual> found = all.stream()
                .filter(individual -> individual.name().equals(wanted))
                .findFirst()
                .or(() -> IntStream.range(0, all.size())
                        .filter(i -> wanted.equals("#" + (i + 1)) || wanted.equals(Integer.toString(i + 1)))
                        .mapToObj(all::get)
                        .findFirst());
        if (found.isEmpty() && !wanted.equals(TrackOptions.NOBODY)) {
            throw new BadInputException("the file has no individual called “" + wanted + "”; it has "
                    + all.stream()
                            .limit(NAMED)
                            .map(each -> "“" + Element.brief(each.name()) + "”")
                            .collect(Collectors.joining(", "))
                    + (all.size() > NAMED ? " and " + (all.size() - NAMED) + " more" : ""));
        }
        return found;
    }

    private static Tracks joined(Tracks tracks, PointPart point, Track track, Recording recording) {
        try {
            return tracks.with(point, track);
        } catch (BadInputException apart) {
            throw recording.individuals().size() < 2
                    ? apart
                    : new BadInputException(apart.getMessage() + ". Choose two others, or none for q", apart);
        }
    }

    private static void describe(PointPart point, Tracks tracks, TrackOptions options, Site site, ImportReport report) {
        Track track = tracks.of(point).orElseThrow();
        String name = point == PointPart.P ? "p" : "q";
        Fixes fixes = track.fixes();
        report.add(new Remark(
                Remark.Kind.SUMMARY,
                name + " is “" + Element.brief(track.name(), 60) + "”: "
                        + ImportReport.count(fixes.size(), "fix", "fixes") + " from "
                        + track.period().text(tracks.zone()) + ".",
                ""));
        if (options.diffusion() == null) {
            String unit = site.unit().isEmpty() ? "" : " " + site.unit() + "²/s";
            report.add(Remark.assumption(
                    fixes.size() < 3
                            ? "Two fixes give no estimate of the diffusion of " + name + ", so it is 0."
                            : "Estimated the diffusion of " + name + " as " + ImportReport.brief(track.diffusion())
                                    + unit + ".",
                    point == PointPart.P ? "Use --diffusion for another." : ""));
        }
        double[] steps = IntStream.range(1, fixes.size())
                .mapToDouble(i -> fixes.time(i) - fixes.time(i - 1))
                .sorted()
                .toArray();
        double usual = steps[steps.length / 2];
        double longest = steps[steps.length - 1];
        if (options.longestGap() == Track.ANY_GAP && longest > LONG_GAP * usual) {
            report.add(Remark.assumption(
                    "Bridged every gap of " + name + ". The longest is " + Clock.length(longest)
                            + ", where fixes are usually " + Clock.length(usual) + " apart.",
                    "Use --longest-gap to leave such gaps without a number."));
        }
    }

    /** A point that a new scene lacks stands by the middle of the other's track, to be moved where it is wanted. */
    private static Scene completed(Scene scene, ImportReport report) {
        Fixes fixes = scene.tracks().all().get(0).fixes();
        Box around = fixes.bounds().grown(fixes.bounds().size());
        if (!scene.obstacles().isEmpty()
                && scene.obstacles().stream()
                        .noneMatch(obstacle -> obstacle.bounds().intersects(around))) {
            report.add(new Remark(Remark.Kind.SUGGESTION, "The tracks are nowhere near the scene’s obstacles.", ""));
        }
        if (scene.obstacleVertexCount() == 0 && !scene.sight().isLimited()) {
            report.add(new Remark(
                    Remark.Kind.SUGGESTION,
                    "Nothing blocks sight yet: import a map into the scene, or give it a range.",
                    ""));
        }
        for (PointPart point : PointPart.values()) {
            if (scene.tracks().of(point).isEmpty() && !point.existsIn(scene)) {
                Fix middle = fixes.get(fixes.size() / 2);
                report.assume(point.name(scene) + " has no track, and stands still by the middle of the other’s.");
                Vec aside = new Vec(0, Math.rint(4 * Math.sqrt(middle.yy())));
                return point.withDistribution(
                        scene, middle.position().movedTo(middle.center().plus(aside)));
            }
        }
        return scene;
    }
}
