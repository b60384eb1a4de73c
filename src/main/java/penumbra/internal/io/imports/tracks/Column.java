package penumbra.internal.io.imports.tracks;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a column of a table, or a property of a feature, may hold. Each has its spellings with the best first, in lower
 * case and without punctuation or a unit in brackets.
 */
enum Column {
    TIME("timestamp timestamputc timestampgmt datetimeutc datetimegmt utcdatetime gmtdatetime datetime datetimes"
            + " dateandtime dateheure acquisitiontime gpsfixtime fixtime gpstime gpsdatetime gpstimestamp timeutc utctime"
            + " timegmt gmttime isotime timeiso8601 time times locationtimestampsince1970 loggingtime unixtime"
            + " unixtimestamp timestampms timems epoch epochtime utc gmt when recordedat locdate zeitstempel zeit"
            + " uhrzeit heure tijd hora t seconds secondselapsed studylocaltimestamp localtimestamp localtime"
            + " datetimelocal"),
    DATE("dateutc utcdate dategmt gmtdate date gpsdate fixdate datum fecha localdate"),
    LONGITUDE("locationlong longitude lon long lng gpslongitude gpslon locationlongitude locationlon longitudewgs84"
            + " lonwgs84 wgs84longitude decimallongitude longitudedeg londeg longitudeew argoslon1 längengrad länge"
            + " longitud"),
    LATITUDE("locationlat latitude lat latt gpslatitude gpslat locationlatitude latitudewgs84 latwgs84 wgs84latitude"
            + " decimallatitude latitudedeg latdeg latitudens argoslat1 breitengrad breite latitud"),
    X("x utmeasting easting east utmx utme gpsutmeasting posx positionx xcoord xm"),
    Y("y utmnorthing northing north utmy utmn gpsutmnorthing posy positiony ycoord ym"),
    POINT("geometry wkt geom thegeom"),
    INDIVIDUAL("individuallocalidentifier individualid individual individualname animalid animal animalname deployid"
            + " trackid trackname track trackfid person personid participant subject userid user taglocalidentifier tagid"
            + " tag collarid deviceid device transmitter ptt platformid platform name id"),
    VISIBLE("visible"),
    VALID("manuallymarkedvalid"),
    OUTLIER("manuallymarkedoutlier markedoutlier outlier isoutlier"),
    COMPUTED_OUTLIER("algorithmmarkedoutlier"),
    IMPORTED_OUTLIER("importmarkedoutlier"),
    VARIANCE_X("atlasvarx varx covxx"),
    VARIANCE_Y("atlasvary vary covyy"),
    COVARIANCE("atlasvarxy atlascovxy varxy covxy"),
    SEMI_MAJOR("argossemimajor errorsemimajoraxis semimajoraxis semimajor smaj"),
    SEMI_MINOR("argossemiminor errorsemiminoraxis semiminoraxis semiminor smin"),
    ORIENTATION("argosorientation errorellipseorientation ellipseorientation eor"),
    SIGMA_X("sdx sigmax xsd"),
    SIGMA_Y("sdy sigmay ysd"),
    SIGMA("sigma σ sd"),
    ERROR_RADIUS("argoserrorradius errorradius"),
    ACCURACY("accuracy horizontalaccuracy locationhorizontalaccuracy eobshorizontalaccuracyestimate"
            + " horizontalaccuracyestimate gpshorizontalaccuracyestimate accuracym gpsaccuracy hacc locationerrornumerical"
            + " gpshorizontalerror horizontalerror ehpe genauigkeit"),
    HDOP("hdop gpshdop horizontaldop gpshorizontaldilution"),
    DOP("dop gpsdop pdop gpspdop"),
    CLASS("argoslc lc locationclass argoslocationclass locquality");

    private static final Pattern NOISE = Pattern.compile("\\([^)]*\\)|\\[[^]]*]|[^\\p{L}\\d]");
    private static final Set<String> BLANK = Set.of("", "na", "n/a", "nan", "null", "none", "-", "#n/a", "\\n");

    private final List<String> spellings;

    Column(String spellings) {
        this.spellings = List.of(spellings.split(" "));
    }

    /** The place of each column that is among the names. */
    static Map<Column, Integer> among(List<String> names) {
        List<String> plain = names.stream()
                .map(name -> name.length() > 100
                        ? ""
                        : NOISE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""))
                .toList();
        Map<Column, Integer> places = new EnumMap<>(Column.class);
        for (Column column : values()) {
            column.spellings.stream()
                    .filter(plain::contains)
                    .findFirst()
                    .ifPresent(spelling -> places.put(column, plain.indexOf(spelling)));
        }
        // Wildlife Computers calls the Argos class so; other programs mean other things by the word.
        if (plain.contains("quality") && plain.contains("ptt")) {
            places.putIfAbsent(CLASS, plain.indexOf("quality"));
        }
        return places;
    }

    static boolean isBlank(String cell) {
        return cell.length() < 5 && BLANK.contains(cell.toLowerCase(Locale.ROOT));
    }
}
