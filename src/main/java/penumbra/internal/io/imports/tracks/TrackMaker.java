package penumbra.internal.io.imports.tracks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.probability.time.Diffusion;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Vec;

/** Makes tracks of a recording's individuals: on one map, with rising times, and with an error for every fix. */
final class TrackMaker {
    private final Recording recording;
    private final TrackOptions options;
    private final ImportReport report;
    final TimeReading times;
    private final Skipped skipped;
    private final Map<FixError.Rule, Integer> rules = new EnumMap<>(FixError.Rule.class);

    TrackMaker(Recording recording, TrackOptions options, ImportReport report) {
        this.recording = recording;
        this.options = options;
        this.report = report;
        times = new TimeReading(recording, options, report);
        skipped = recording.skipped.copy();
    }

    /** From its first time to its last; empty if no time of it is a real date. */
    Optional<Period> period(Recording.Individual individual) {
        List<Fix> fixes = fixes(individual, position -> Vec.ZERO);
        return fixes.isEmpty()
                ? Optional.empty()
                : Optional.of(new Period(
                        fixes.get(0).time(), fixes.get(fixes.size() - 1).time()));
    }

    Track track(Recording.Individual individual, UnaryOperator<Vec> toPlane) {
        List<Fix> fixes = fixes(individual, toPlane);
        Track track;
        try {
            track = Track.of(fixes).withName(individual.name()).withLongestGap(options.longestGap());
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.getMessage() + ", and “" + Element.brief(individual.name()) + "” has "
                            + ImportReport.count(fixes.size(), "fix", "fixes") + "." + reasons(skipped),
                    e);
        }
        return track.withDiffusion(
                options.diffusion() != null
                        ? options.diffusion()
                        : Diffusion.estimate(track).orElse(0));
    }

    /** Why rows were skipped, to follow a refusal. */
    static String reasons(Skipped skipped) {
        return skipped.remarks().stream().map(remark -> " " + remark.text()).collect(Collectors.joining());
    }

    private List<Fix> fixes(Recording.Individual individual, UnaryOperator<Vec> toPlane) {
        record Made(Fix fix, FixError.Rule rule) {}
        List<Made> made = new ArrayList<>();
        double previous = Double.NaN;
        boolean sorted = true;
        for (Recording.Row row : individual.rows()) {
            try {
                double time = times.seconds(row.time(), previous);
                made.add(new Made(
                        Fix.of(time, row.error().at(toPlane.apply(row.position()), options)),
                        row.error().rule()));
                sorted &= !(time < previous);
                previous = time;
            } catch (BadInputException fault) {
                skipped.add(fault.at(recording.place(row.place())));
            }
        }
        if (!sorted) {
            report.assume("Sorted the rows by time.");
        }
        made.sort(Comparator.comparingDouble((Made each) -> each.fix.time())
                .thenComparingDouble(each -> each.fix.xx() + each.fix.yy()));
        List<Fix> fixes = new ArrayList<>();
        for (Made each : made) {
            if (!fixes.isEmpty() && fixes.get(fixes.size() - 1).time() == each.fix.time()) {
                skipped.add(Skipped.Reason.REPEATED);
            } else {
                fixes.add(each.fix);
                rules.merge(each.rule, 1, Integer::sum);
            }
        }
        return fixes;
    }

    /** Reports the rules for errors that the tracks so far have used, and the rows that were skipped. */
    void finish() {
        rules.forEach((rule, n) -> {
            String fixes = ImportReport.count(n, "fix", "fixes");
            if (rule == FixError.Rule.NONE) {
                String sigma = ImportReport.brief(
                        FixError.UNSTATED.at(Vec.ZERO, options).major());
                report.add(Remark.assumption(
                        "No error is stated for " + fixes + ", so σ = " + sigma + " was "
                                + (options.sigma() == null ? "assumed, as for an HDOP of 1." : "used."),
                        options.sigma() == null ? "Use --sigma for another." : ""));
            } else {
                report.add(Remark.assumption(
                        "The error of " + fixes + " is from "
                                + rule.sentence.replace("#", JsonText.number(options.perHdop())) + ".",
                        rule.sentence.contains("#") ? "Use --per-hdop for another factor." : ""));
            }
        });
        skipped.remarks().forEach(report::add);
    }
}
