package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** p or q as a whole. */
public enum PointPart implements PositionPart {
    P,
    Q;

    @Override
    public PointPart point() {
        return this;
    }

    @Override
    public Optional<ComponentPart> asComponent() {
        return Optional.empty();
    }

    @Override
    public boolean existsIn(Scene scene) {
        return distribution(scene).isPresent();
    }

    @Override
    public String name(Scene scene) {
        return this == P ? "p" : "q";
    }

    @Override
    public Distribution distribution(Scene scene) {
        return this == P ? scene.p() : scene.q();
    }

    /** Of a track, only a fix can be replaced, and only at its own moment. */
    @Override
    public Scene withDistribution(Scene scene, Distribution distribution) {
        Track track = scene.tracks().of(this).orElse(null);
        if (track != null && !distribution.equals(distribution(scene))) {
            double time = scene.tracks().time();
            Component single = distribution.matchWhole(own -> own, mixture -> ExactPoint.ABSENT);
            if (!track.hasFixAt(time) || !single.isPresent()) {
                throw new BadInputException(
                        name(scene) + " follows a track; change its fixes, or make it another kind first");
            }
            Fixes fixes = track.fixes().with(track.fixes().before(time), Fix.of(time, single));
            return scene.withTracks(scene.tracks().with(this, track.withFixes(fixes)));
        }
        return this == P ? scene.withP(distribution) : scene.withQ(distribution);
    }

    /** A track moves as a whole. */
    @Override
    public Scene movedTo(Scene scene, Vec center) {
        Track track = scene.tracks().of(this).orElse(null);
        if (track == null) {
            return PositionPart.super.movedTo(scene, center);
        }
        Vec by = center.minus(track.place(scene.tracks().time()));
        Fixes moved = track.fixes().map(fix -> fix.movedTo(fix.center().plus(by)));
        return scene.withTracks(scene.tracks().with(this, track.withFixes(moved)));
    }

    public boolean isMixture(Scene scene) {
        return distribution(scene).matchWhole(single -> false, mixture -> true);
    }

    /** None unless it is a mixture. */
    public List<ComponentPart> components(Scene scene) {
        return IntStream.range(0, isMixture(scene) ? given(scene).size() : 0)
                .mapToObj(i -> new ComponentPart(this, i))
                .toList();
    }

    /** The components with their weights as the user gave them, in a list that may be changed. */
    List<Weighted> given(Scene scene) {
        return new ArrayList<>(distribution(scene).matchWhole(Component::components, Mixture::given));
    }

    /** A mixture with one more component, whose weight is the mean of the others'. */
    public Scene plus(Scene scene, Component component) {
        List<Weighted> parts = given(scene);
        parts.add(new Weighted(
                parts.stream().mapToDouble(Weighted::weight).average().orElseThrow(), component));
        return withDistribution(scene, new Mixture(parts));
    }

    /** Less the components among the parts. If one is left, it is no mixture any more. */
    public Scene without(Scene scene, Set<Part> parts) {

        List<Weighted> all = given(scene);
        List<Weighted> kept = IntStream.range(0, all.size())
                .filter(i -> !parts.contains(new ComponentPart(this, i)))
                .mapToObj(all::get)
                .toList();
        return kept.isEmpty() || kept.size() == all.size()
                ? scene
                : withDistribution(scene, kept.size() == 1 ? kept.get(0).component() : new Mixture(kept));
    }
}
