package jdish.internal.sky;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jastronomy.jsofa.JSOFA;

/**
 * The Earth's motion and orientation at one moment, from SOFA's models.
 *
 * <p>The slow parts are computed every 15 minutes. Interpolating the velocities between those nodes errs by under
 * 0.001 m/s. UT1 is taken as UTC, TT as UTC + 69 s (the orbital velocity changes by 0.006 m/s each second, and the
 * true offset has been within 30 s of that since 1970), and polar motion as zero.
 *
 * @param heliocentricMps the Earth's velocity about the Sun, along the J2000 axes
 * @param barycentricMps its velocity about the barycentre
 * @param toTerrestrial the rotation from J2000 axes to the Earth's own
 */
record Earth(double[] heliocentricMps, double[] barycentricMps, double[][] toTerrestrial) {
    private static final double MJD_ZERO = 2_400_000.5;
    private static final double MPS_PER_AU_PER_DAY = 149_597_870_700.0 / Times.SECONDS_PER_DAY;
    private static final int NODES_PER_DAY = 96;
    private static final int MOST_NODES = 20_000;
    private static final Map<Long, Node> NODES = new ConcurrentHashMap<>();

    private record Node(double[] heliocentricAuPerDay, double[] barycentricAuPerDay, double[][] toIntermediate) {}

    static Earth at(double mjdUtc) {
        double position = (mjdUtc + 69 / Times.SECONDS_PER_DAY) * NODES_PER_DAY;
        long index = (long) Math.floor(position);
        if (NODES.size() > MOST_NODES) {
            NODES.clear();
        }
        Node before = NODES.computeIfAbsent(index, Earth::node);
        Node after = NODES.computeIfAbsent(index + 1, Earth::node);
        double[][] rotation =
                Arrays.stream(before.toIntermediate).map(double[]::clone).toArray(double[][]::new);
        JSOFA.jauRz(JSOFA.jauEra00(MJD_ZERO, mjdUtc), rotation);
        return new Earth(
                betweenMps(before.heliocentricAuPerDay, after.heliocentricAuPerDay, position - index),
                betweenMps(before.barycentricAuPerDay, after.barycentricAuPerDay, position - index),
                rotation);
    }

    private static Node node(long index) {
        double mjdTt = index / (double) NODES_PER_DAY;
        double[][] heliocentric = new double[2][3];
        double[][] barycentric = new double[2][3];
        JSOFA.jauEpv00(MJD_ZERO, mjdTt, heliocentric, barycentric);
        return new Node(heliocentric[1], barycentric[1], JSOFA.jauC2i00b(MJD_ZERO, mjdTt));
    }

    private static double[] betweenMps(double[] before, double[] after, double fraction) {
        double[] velocity = new double[3];
        Arrays.setAll(velocity, i -> (before[i] + fraction * (after[i] - before[i])) * MPS_PER_AU_PER_DAY);
        return velocity;
    }
}
