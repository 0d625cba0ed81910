package jdish.internal.table;

/** A linear frequency axis. Channels count from 0, and a frequency is that of a channel's centre. */
public record Axis(double referenceChannel, double referenceHz, double stepHz) {
    public double hertz(double channel) {
        return referenceHz + (channel - referenceChannel) * stepHz;
    }

    public double channel(double hertz) {
        return referenceChannel + (hertz - referenceHz) / stepHz;
    }

    /** The most by which another axis differs from this one over a band, in this one's channels. */
    public double channelsFrom(Axis other, int channels) {
        int last = channels - 1;
        return Math.max(Math.abs(channel(other.hertz(0))), Math.abs(channel(other.hertz(last)) - last));
    }

    public Axis times(double factor) {
        return new Axis(referenceChannel, referenceHz * factor, stepHz * factor);
    }

    /** The axis whose channel k lies at this one's channel first + k * width. */
    public Axis resampled(double first, double width) {
        return new Axis((referenceChannel - first) / width, referenceHz, stepHz * width);
    }
}
