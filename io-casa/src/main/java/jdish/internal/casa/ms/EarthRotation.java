package jdish.internal.casa.ms;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;
import jdish.internal.handle.Format;
import jdish.internal.sky.Times;

/** How the Earth was turned on each date, which only measurement can tell. */
interface EarthRotation {
    /** UT1 - UTC, and the position of the pole. */
    record Orientation(double dut1S, double xArcsec, double yArcsec) {}

    Orientation at(double mjd);

    static EarthRotation of(Format.Choices choices, String name) {
        if (choices.iersFile().isPresent()) {
            if (choices.dut1S().isPresent()) {
                throw new JdishException("give dut1 or iers, not both");
            }
            return Bulletin.read(choices.iersFile().get());
        }
        Orientation fixed = new Orientation(choices.dut1S().orElse(0), 0, 0);
        if (!(Math.abs(fixed.dut1S) < 1)) {
            throw new JdishException("dut1 is UT1 - UTC in seconds, which lies between -1 and 1; got " + fixed.dut1S);
        }
        Consumer<String> warn = Messages.warnOnce();
        return mjd -> {
            if (choices.dut1S().isEmpty()) {
                warn.accept(name + ": its pointing is in azimuth and elevation, and UT1 - UTC is taken as 0, so "
                        + "positions may be off by up to 13 arcsec; give dut1=SECONDS or iers=FILE");
            }
            return fixed;
        };
    }

    /** The daily values in one of the IERS's files: finals2000A, or EOP C04 of 2014 or 2020. */
    record Bulletin(String file, NavigableMap<Double, Orientation> days) implements EarthRotation {
        private static final String NUMBER = "\\s*+(-?\\d*+\\.\\d++)";
        private static final String DATE = "\\s*+(?:\\d\\d?\\s*){3}\\s(\\d{5})\\.0+";
        /** The day, x, its error, y, its error, UT1 - UTC and its error. I marks a measurement, P a prediction. */
        private static final Pattern FINALS =
                Pattern.compile(DATE + "\\s++[IP]" + NUMBER.repeat(4) + "\\s++[IP]" + NUMBER.repeat(2) + ".*");

        private static final Pattern NO_VALUES_YET = Pattern.compile(DATE + "\\s*");
        private static final Pattern STARTS_WITH_DATE = Pattern.compile("\\s*+\\d{1,6}\\s++\\d.*");
        private static final int LONGEST_STEP_DAYS = 5;

        static Bulletin read(String file) {
            NavigableMap<Double, Orientation> days = new TreeMap<>();
            for (TextLine line : TextLine.read(file)) {
                String text = line.text().replace('\u00a0', ' ').replace('\u2212', '-');
                if (STARTS_WITH_DATE.matcher(text).matches()
                        && !NO_VALUES_YET.matcher(text).matches()) {
                    Map.Entry<Double, Orientation> day = finals(text)
                            .or(() -> series(line, Words.split(text)))
                            .filter(entry -> Math.abs(entry.getValue().dut1S) < 1
                                    && Math.hypot(entry.getValue().xArcsec, entry.getValue().yArcsec) < 2)
                            .orElseThrow(() -> line.wrong("not a line of IERS's finals2000A or EOP C04"));
                    days.put(day.getKey(), day.getValue());
                }
            }
            if (days.isEmpty()) {
                throw new JdishException(file + " has no values of UT1 - UTC; give IERS's finals2000A or EOP C04");
            }
            return new Bulletin(file, days);
        }

        private static Optional<Map.Entry<Double, Orientation>> finals(String text) {
            Matcher match = FINALS.matcher(text);
            return !match.matches()
                    ? Optional.empty()
                    : Optional.of(Map.entry(
                            Double.valueOf(match.group(1)),
                            new Orientation(
                                    Double.parseDouble(match.group(6)),
                                    Double.parseDouble(match.group(2)),
                                    Double.parseDouble(match.group(4)))));
        }

        /** Year, month, day, from 2020 the hour, then MJD, x, y, UT1 - UTC and more. */
        private static Optional<Map.Entry<Double, Orientation>> series(TextLine line, List<String> words) {
            int at = words.size() > 3 && words.get(3).length() <= 2 ? 4 : 3;
            if (words.size() < at + 5 || !words.subList(at + 1, at + 4).stream().allMatch(word -> word.contains("."))) {
                return Optional.empty();
            }
            return Optional.of(Map.entry(
                    line.parse(words.get(at)),
                    new Orientation(
                            line.parse(words.get(at + 3)),
                            line.parse(words.get(at + 1)),
                            line.parse(words.get(at + 2)))));
        }

        @Override
        public Orientation at(double mjd) {
            Map.Entry<Double, Orientation> before = days.floorEntry(mjd);
            Map.Entry<Double, Orientation> after = days.higherEntry(mjd);
            if (before == null || after == null || after.getKey() - before.getKey() > LONGEST_STEP_DAYS) {
                throw new JdishException(file + " has no UT1 - UTC on both sides of " + Times.day(mjd) + "; it has MJD "
                        + Math.round(days.firstKey()) + " to " + Math.round(days.lastKey()));
            }
            double part = (mjd - before.getKey()) / (after.getKey() - before.getKey());
            Orientation from = before.getValue();
            Orientation to = after.getValue();
            // A leap second comes at the very end of the day.
            return new Orientation(
                    from.dut1S + part * Math.IEEEremainder(to.dut1S - from.dut1S, 1),
                    from.xArcsec + part * (to.xArcsec - from.xArcsec),
                    from.yArcsec + part * (to.yArcsec - from.yArcsec));
        }
    }
}
