package jdish.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import jdish.Image;
import jdish.internal.base.JdishException;
import jdish.internal.handle.Call;
import jdish.internal.handle.Inside;
import jdish.internal.map.Cube;
import jdish.internal.signal.ChannelMask;
import jdish.options.Option;

/**
 * Images with sky axes, a colour bar and the beam. The colours are viridis, which rises evenly in lightness, and masked
 * pixels are white. set_range and annotations take pixels.
 *
 * @subject Plotting maps
 */
interface SkyPlots {
    /**
     * Plots an image, one channel of a cube, or else the cube's mean. plot does the same.
     *
     * @usage plot_image(image, channel=None, vmin=None, vmax=None)
     * @arg image an image or cube
     * @arg channel which channel of a cube
     * @example plotter.plot_image(cube.moment(0), vmin=0)
     */
    default void plotImage(Image image, Option... options) {
        Call call = Call.of("plotImage").accept("channel vmin vmax", options);
        Cube cube = Inside.of(image);
        int first = call.integer("channel", 0);
        cube.check(0, 0, first);
        Styling.showImage(
                this,
                cube,
                List.of(new ChannelMask.Run(
                        first, call.has("channel") ? first : cube.axis().count() - 1)),
                call);
    }

    /**
     * Plots a cube's channels in panels, on one scale of colour.
     *
     * @usage channel_maps(cube, chans=None, step=None, vmin=None, vmax=None)
     * @arg cube a cube
     * @example plotter.channel_maps(cube, chans='1450~1700km/s')
     */
    default void channelMaps(Image cube, Option... options) {
        Call call = Call.of("channelMaps").accept("chans step vmin vmax", options);
        int[] channels = Inside.of(cube).axis().channels(call.text("chans", ""));
        int step = call.integer("step", (channels.length + 15) / 16);
        if (step < 1 || channels.length / step > 400) {
            throw new JdishException("step must be 1 or more, and leave at most 400 panels");
        }
        BitSet chosen = new BitSet();
        Arrays.stream(channels).forEach(chosen::set);
        List<ChannelMask.Run> runs = ChannelMask.runs(chosen).stream()
                .flatMap(run -> IntStream.iterate(
                                run.first(), first -> first <= run.last() && first >= 0, first -> first + step)
                        .mapToObj(first ->
                                new ChannelMask.Run(first, (int) Math.min(run.last(), (long) first + step - 1))))
                .toList();
        Styling.showImage(this, Inside.of(cube), runs, call);
    }
}
