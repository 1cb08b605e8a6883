package io.sunfleet.io.internal.column;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that headings and stamps give to time zones. */
public final class ZoneNames {
    private static final Pattern OFFSET = Pattern.compile("(?i)(?:UTC|GMT) ?([-+])(\\d\\d?)(?::?(\\d\\d))?");

    /** CST, IST and AST are absent, since each is common in several countries. */
    private static final Map<String, ZoneId> BY_KEY = byKey("""
            utc gmt z wet = Z; bst west cet mez = +01:00; cest mesz eet sast = +02:00; eest msk = +03:00;
            awst hkt sgt = +08:00; jst kst = +09:00; acst = +09:30; aest = +10:00; acdt = +10:30; aedt = +11:00;
            nzst = +12:00; nzdt = +13:00; brt adt = -03:00; edt = -04:00; est cdt = -05:00; mdt = -06:00;
            mst pdt = -07:00; pst akdt = -08:00; akst = -09:00; hst = -10:00;
            gmtbst = Europe/London; wetwest = Europe/Lisbon; cetcest mezmesz = Europe/Brussels;
            eeteest = Europe/Athens; estedt = America/New_York; cstcdt = America/Chicago; mstmdt = America/Denver;
            pstpdt = America/Los_Angeles; aestaedt = Australia/Sydney""");

    /** The winter's names, which people also write for a clock that changes. */
    private static final Map<String, ZoneId> CHANGING = byKey("""
            wet = Europe/Lisbon; cet mez = Europe/Brussels; eet = Europe/Athens; est = America/New_York;
            mst = America/Denver; pst = America/Los_Angeles; aest = Australia/Sydney""");

    private ZoneNames() {}

    private static Map<String, ZoneId> byKey(String list) {
        Map<String, ZoneId> zones = new HashMap<>();
        for (String entry : list.split(";", -1)) {
            String[] sides = entry.strip().split(" = ", -1);
            Stream.of(sides[0].split(" ", -1)).forEach(key -> zones.put(key, ZoneId.of(sides[1])));
        }
        return Map.copyOf(zones);
    }

    /** Returns the zone that text such as {@code BST}, {@code CET/CEST}, {@code UTC+1} or {@code Asia/Tokyo} names. */
    public static Optional<ZoneId> find(String name) {
        Matcher offset = OFFSET.matcher(name);
        try {
            if (offset.matches()) {
                String minutes = Objects.requireNonNullElse(offset.group(3), "00");
                String hours = offset.group(2).length() == 1 ? "0" + offset.group(2) : offset.group(2);
                return Optional.of(ZoneOffset.of(offset.group(1) + hours + ":" + minutes));
            }
            return Optional.ofNullable(BY_KEY.get(Spelling.key(name)))
                    .or(() -> Optional.of(name)
                            .filter(id -> id.matches("\\w++/[\\w/+-]++"))
                            .map(ZoneId::of));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Returns the zone with summer time that a winter's name, such as {@code CET}, may loosely stand for. */
    public static Optional<ZoneId> withSummerTime(String name) {
        return Optional.ofNullable(CHANGING.get(Spelling.key(name)));
    }
}
