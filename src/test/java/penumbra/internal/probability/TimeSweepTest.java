package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import penumbra.internal.probability.time.Diffusion;
import penumbra.internal.probability.time.TimeCurve;
import penumbra.internal.probability.time.TimeSweep;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;
import penumbra.testing.Walks;

class TimeSweepTest {
    private static final Scene OPEN = Scenes.of(Scenes.point(0, 0), Scenes.point(0, 0));

    private static TimeCurve curve(Scene scene) {
        return TimeSweep.of(scene).run(1e-4, Work.UNWATCHED);
    }

    @Test
    void aBridgeHasHornesMeanAndCovariance() {
        Track track = Track.of(List.of(
                        Fix.of(60, Gaussian.round(new Vec(0, 0), 2)),
                        Fix.of(160, new Gaussian(new Vec(8, 4), 16, 8, 32))))
                .withDiffusion(0.16);
        assertThat(Walks.in(OPEN, track, null).at(85).p()).isEqualTo(new Gaussian(new Vec(2, 1), 6.25, 0.5, 7.25));
    }

    /** The slit lights 4 of the 20,000 units that p walks, which any few hundred equal steps would miss. */
    @Test
    void aShortEncounterIsFoundAndMeasured() {
        Scene slit = Scenes.of(
                Scenes.point(0, 0),
                Scenes.point(37, 20),
                "LINESTRING (-20000 10, 36 10)",
                "LINESTRING (38 10, 20000 10)");
        TimeCurve curve = curve(Walks.in(slit, Walks.through(1, 0, -500, 0, 1000, 1500, 0), null));
        assertThat(curve.isResolved()).isTrue();
        assertThat(curve.expected().seconds())
                .isCloseTo(2, within(Math.min(0.01, curve.expected().error())));
        assertThat(curve.episodes(0.5)).singleElement().satisfies(episode -> {
            assertThat(episode.period().from()).isCloseTo(267.5, within(0.05));
            assertThat(episode.period().to()).isCloseTo(269.5, within(0.05));
        });
    }

    /** Passing a point at one unit a second, the time in range is the chord of the range, on average over the error. */
    @Test
    void theExpectedTimeInRangeIsTheMeanChord() {
        Scene scene =
                Walks.in(OPEN.withSight(Sight.PLAIN.withRange(5)), Walks.through(0, 0, -400, 3, 1000, 600, 3), null);
        TimeCurve.Expected expected = curve(scene).expected();
        assertThat(expected.seconds()).isCloseTo(8, within(expected.error()));
        assertThat(expected.error()).isLessThan(0.01);
    }

    @Test
    void aGapHasNoNumberAndCountsForNoTime() {
        Track track = Walks.through(1, 0, 0, 0, 10, 5, 0, 500, 9, 0, 520, 9, 9).withLongestGap(60);
        Scene scene = Walks.in(OPEN, track, Walks.through(1, -5, 3, 3, 515, 3, 9));
        TimeCurve curve = curve(scene);
        assertThat(curve.knownTime()).isCloseTo(25, within(1e-9));
        assertThat(curve.episodes(0.5))
                .extracting(TimeCurve.Episode::period)
                .containsExactly(new Period(0, 10), new Period(500, 515));
        assertThatThrownBy(() -> scene.at(11).requirePair())
                .hasMessage("there is no probability at 11 s, as the track of p has a gap of 8.17 min");
        assertThatThrownBy(() -> scene.at(516).requirePair()).hasMessageContaining("the track of q has ended");
    }

    @Test
    void aViewTurnsWithItsTrackAndKeepsItsHeadingAtRest() {
        Track track =
                Walks.through(0, 0, 0, 0, 10, 10, 0, 20, 10, 10, 30, 10, 10).lookingAhead(true);
        Sight ahead = Sight.PLAIN.withView(PointPart.P, new FieldOfView(180, 20));
        Scene scene = Walks.in(OPEN.withQ(Scenes.point(10, 100)).withSight(ahead), track, null);
        assertThat(DoubleStream.of(5, 15, 25)
                        .mapToObj(time -> scene.at(time).sight().p().heading()))
                .containsExactly(0.0, 90.0, 90.0);
        assertThat(curve(scene).expected().seconds()).isCloseTo(20, within(0.002));
    }

    @Test
    void aPointInsideASolidHasNoConditionalNumber() {
        Scene block = Scenes.of(
                Scenes.point(0, 0), Scenes.point(0, 50), "POLYGON ((-10 -10, 10 -10, 10 10, -10 10, -10 -10))");
        Scene scene = Walks.in(
                block.withSight(Sight.PLAIN.assumingFree(true)), Walks.through(0.5, 0, -30, 0, 60, 30, 0), null);
        TimeCurve curve = TimeSweep.of(scene).inSteps(3, 1e-3, Work.UNWATCHED);
        assertThat(curve.value(0)).isCloseTo(1, within(1e-3));
        assertThat(curve.value(1)).isNaN();
    }

    @Test
    void itFillsInCoarseToFineAndCanBeCancelled() {
        TimeSweep sweep = TimeSweep.of(Walks.in(OPEN, Walks.random(1, 300, 10, 5, 2), null));
        List<TimeCurve> pictures = new ArrayList<>();
        assertThatThrownBy(() -> sweep.run(
                        1e-3,
                        10_000,
                        new Work(() -> pictures.size() == 2, share -> {}),
                        sofar -> pictures.add(sofar.get())))
                .isInstanceOf(CancellationException.class);
        assertThat(pictures).extracting(TimeCurve::size).containsExactly(8, 16);
        assertThat(pictures.get(0).knownTime()).isCloseTo(2990, within(1e-6));
        assertThat(sweep.run(1e-3, 20, Work.UNWATCHED, sofar -> {}).summary(0.5))
                .contains("about", "so far");
    }

    @Test
    void theDiffusionOfASimulatedWalkIsRecovered() {
        assertThat(Diffusion.estimate(Walks.random(2, 4000, 30, 2, 5)).orElseThrow())
                .isCloseTo(2, within(0.25));
        assertThat(Diffusion.estimate(Walks.through(1, 0, 0, 0, 1, 5, 0, 2, 10, 0)))
                .hasValue(0);
        assertThat(Diffusion.estimate(Walks.through(1, 0, 0, 0, 1, 5, 0))).isEmpty();
    }

    @Test
    void theTimeInSightNeverReadsAsMoreThanAllTheTime() {
        Scene always = Walks.in(OPEN, Walks.through(1, 0, 5, 0, 10.428 * Clock.DAY, 6, 0), null);
        assertThat(curve(always).summary(0.5)).contains("sight 10.428").containsPattern("of 10\\.4(3|28) d");
    }

    @Test
    void aTimeOfDayAloneIsOnTheLocalDayOfTheMoment() {
        double moment = Clock.parse("2024-05-01T23:30:00Z");
        assertThat(Clock.parse("2:05:10", 2 * Clock.HOUR, moment)).isEqualTo(Clock.parse("2024-05-02T00:05:10Z"));
        assertThat(Clock.parse("90 s", 0, moment)).isEqualTo(90);
        assertThatThrownBy(() -> Clock.parse("2:05", 0, 30)).hasMessageContaining("is no time");
    }
}
