package penumbra.internal.io.imports.tracks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.io.imports.source.XmlReader;
import penumbra.internal.work.Work;

/** Reads GPX, and the tracks of KML. Each track is an individual, and its segments are joined. */
final class XmlTracks {
    private static final Pattern GPX = Pattern.compile("<(?:\\w++:)?gpx[\\s>/]");
    private static final Pattern KML_TRACK = Pattern.compile("<(?:gx:)?Track[\\s>]");
    private static final int HEAD = 4000;

    private XmlTracks() {}

    static Optional<Recording> read(String text, Work work) {
        String head = text.substring(0, Math.min(text.length(), HEAD));
        boolean gpx = GPX.matcher(head).find();
        if (!gpx && !(head.contains("<kml") && KML_TRACK.matcher(text).find())) {
            return Optional.empty();
        }
        Recording recording = new Recording(gpx ? "GPX" : "KML");
        recording.degrees = true;
        Element root = XmlReader.parse(text, recording.report);
        work.reached(0.5);
        if (gpx) {
            gpx(root, recording);
        } else {
            root.forEach(element -> {
                if (element.name().equals("Placemark")) {
                    placemark(element, recording);
                }
            });
        }
        return Optional.of(recording);
    }

    /** Routes and waypoints count only in a file with no track, where they may have times. */
    private static void gpx(Element root, Recording recording) {
        for (Element track : root.children("trk")) {
            List<Element> points = track.children("trkseg").stream()
                    .flatMap(segment -> segment.children("trkpt").stream())
                    .toList();
            points(text(track, "name"), points, recording);
        }
        if (root.children("trk").isEmpty()) {
            root.children("rte").forEach(route -> points(text(route, "name"), route.children("rtept"), recording));
            points("waypoints", root.children("wpt"), recording);
        } else {
            Stream.of("wpt", "rte")
                    .flatMap(name -> root.children(name).stream())
                    .forEach(other -> recording.skipped.add(Skipped.Reason.WAYPOINT));
        }
    }

    private static void points(String name, List<Element> points, Recording recording) {
        String individual = recording.freshName(name);
        for (Element point : points) {
            recording.add(
                    individual,
                    column -> switch (column) {
                        case TIME -> text(point, "time");
                        case HDOP -> text(point, "hdop");
                        case DOP -> text(point, "pdop");
                        default -> "";
                    },
                    () -> TableTracks.pair(point.get("lon"), point.get("lat")),
                    point.line());
        }
    }

    private static void placemark(Element placemark, Recording recording) {
        String individual = recording.freshName(text(placemark, "name"));
        List<Element> times = new ArrayList<>();
        List<Element> places = new ArrayList<>();
        placemark.forEach(element -> {
            if (element.name().matches("(gx:)?Track")) {
                times.addAll(element.children("when"));
                places.addAll(element.children(element.name().replace("Track", "coord")));
            }
        });
        if (places.isEmpty()) {
            recording.skipped.add(Skipped.Reason.SHAPE);
        } else if (times.size() != places.size()) {
            throw placemark.fail("the track has " + places.size() + " positions but " + times.size() + " times");
        }
        for (int i = 0; i < places.size(); i++) {
            String time = times.get(i).text();
            String[] numbers = places.get(i).text().split("[\\s,]+");
            recording.add(
                    individual,
                    column -> column == Column.TIME ? time : "",
                    () -> numbers.length < 2 ? null : TableTracks.pair(numbers[0], numbers[1]),
                    places.get(i).line());
        }
    }

    private static String text(Element parent, String name) {
        return parent.children().stream()
                .filter(child -> child.name().equals(name))
                .findFirst()
                .map(Element::text)
                .orElse("");
    }
}
