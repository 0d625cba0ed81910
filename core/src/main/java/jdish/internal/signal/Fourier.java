package jdish.internal.signal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The discrete Fourier transform of a real series of any length, with kernel exp(-2 pi i j k / n) and no scaling. */
public record Fourier(double[] real, double[] imaginary) {
    public static Fourier of(double[] values) {
        return transform(values.clone(), new double[values.length]);
    }

    /** The real part of the series that has this transform. */
    public double[] inverse() {
        Fourier back = transform(
                real.clone(), Arrays.stream(imaginary).map(part -> -part).toArray());
        return Arrays.stream(back.real).map(value -> value / real.length).toArray();
    }

    /** The number of lags that are not mirror images of others: 0 to n / 2. */
    public int lags() {
        return real.length / 2 + 1;
    }

    public double[] amplitudes() {
        return IntStream.range(0, lags())
                .mapToDouble(k -> Math.hypot(real[k], imaginary[k]))
                .toArray();
    }

    /** Multiplies term k by exp(i angle) times a gain. */
    public void turn(int k, double angleRad, double gain) {
        multiply(k, gain * Math.cos(angleRad), gain * Math.sin(angleRad));
    }

    private void multiply(int k, double byReal, double byImaginary) {
        double product = real[k] * byReal - imaginary[k] * byImaginary;
        imaginary[k] = real[k] * byImaginary + imaginary[k] * byReal;
        real[k] = product;
    }

    /** Commons Math takes only powers of two; other lengths become a convolution of such a length (Bluestein 1970). */
    private static Fourier transform(double[] real, double[] imaginary) {
        int n = real.length;
        if (Integer.bitCount(n) == 1) {
            return new Fourier(real, imaginary).inPlace(TransformType.FORWARD);
        }
        int size = Integer.highestOneBit(n) * 4;
        Fourier data = new Fourier(Arrays.copyOf(real, size), Arrays.copyOf(imaginary, size));
        Fourier chirp = new Fourier(new double[size], new double[size]);
        IntToDoubleFunction angle = k -> Math.PI * ((long) k * k % (2L * n)) / n;
        for (int k = 0; k < n; k++) {
            data.turn(k, -angle.applyAsDouble(k), 1);
            for (int at : new int[] {k, (size - k) % size}) {
                chirp.real[at] = Math.cos(angle.applyAsDouble(k));
                chirp.imaginary[at] = Math.sin(angle.applyAsDouble(k));
            }
        }
        data.inPlace(TransformType.FORWARD);
        chirp.inPlace(TransformType.FORWARD);
        for (int k = 0; k < size; k++) {
            data.multiply(k, chirp.real[k], chirp.imaginary[k]);
        }
        data.inPlace(TransformType.INVERSE);
        for (int k = 0; k < n; k++) {
            data.turn(k, -angle.applyAsDouble(k), 1);
        }
        return new Fourier(Arrays.copyOf(data.real, n), Arrays.copyOf(data.imaginary, n));
    }

    private Fourier inPlace(TransformType direction) {
        FastFourierTransformer.transformInPlace(new double[][] {real, imaginary}, DftNormalization.STANDARD, direction);
        return this;
    }
}
