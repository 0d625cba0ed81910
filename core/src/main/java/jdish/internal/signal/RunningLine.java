package jdish.internal.signal;

/** Each channel's distance from a straight line fitted to a box about it, and the scatter about that line. */
record RunningLine(double[] deviations, double[] scatters) {
    /** Near the ends of the band the box stays put. NaN channels give NaN. */
    static RunningLine of(float[] values, int boxChannels) {
        int n = values.length;
        int box = Math.min(n, boxChannels);
        double level = Statistic.MEAN.of(values);
        Moments sums = new Moments();
        double[] deviations = new double[n];
        double[] scatters = new double[n];
        int end = 0;
        for (int i = 0; i < n; i++) {
            for (; end < Math.min(n, Math.max(box, i + (box + 1) / 2)); end++) {
                sums.add(end, values[end] - level, 1);
                if (end >= box) {
                    sums.add(end - box, values[end - box] - level, -1);
                }
            }
            boolean usable = Float.isFinite(values[i]) && sums.count > 2;
            deviations[i] = usable ? values[i] - level - sums.lineAt(i) : Double.NaN;
            scatters[i] = usable ? sums.scatter() : Double.NaN;
        }
        return new RunningLine(deviations, scatters);
    }

    private static final class Moments {
        private double count;
        private double x;
        private double y;
        private double xx;
        private double xy;
        private double yy;

        void add(double channel, double value, int sign) {
            if (Double.isFinite(value)) {
                count += sign;
                x += sign * channel;
                y += sign * value;
                xx += sign * channel * channel;
                xy += sign * channel * value;
                yy += sign * value * value;
            }
        }

        double slope() {
            return (xy - x * y / count) / (xx - x * x / count);
        }

        double lineAt(double channel) {
            return y / count + slope() * (channel - x / count);
        }

        double scatter() {
            return Math.sqrt(Math.max(0, yy - y * y / count - slope() * (xy - x * y / count)) / count);
        }
    }
}
