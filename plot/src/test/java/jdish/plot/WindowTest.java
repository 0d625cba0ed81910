package jdish.plot;

import static jdish.Fixtures.output;
import static jdish.Fixtures.requireProgram;
import static jdish.Jdish.simulate;
import static jdish.options.PlottingOptions.xend;
import static jdish.options.PlottingOptions.xstart;
import static jdish.options.SelectingOptions.scans;
import static jdish.plot.Plots.asapplotter;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Frame;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import jdish.Mask;
import jdish.Scantable;
import jdish.internal.plot.PlotCanvas;
import jdish.internal.plot.Viewport;
import org.junit.jupiter.api.Test;

/** Drives the real window with the mouse and keys, in a Java of its own under Xvfb. */
class WindowTest {
    @Test
    void theWindowAnswersTheMouse() throws Exception {
        requireProgram("xvfb-run", "-a", "true");
        assertThat(output(
                        "timeout",
                        "120",
                        "xvfb-run",
                        "-a",
                        "-s",
                        "-screen 0 1280x900x24",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Driver.class.getName()))
                .contains("all done");
    }

    static final class Driver {
        private final Robot robot = new Robot();
        private final Plotter plotter = asapplotter();
        private final Scantable data = simulate(scans(1)).autoQuotient().averageTime();

        Driver() throws java.awt.AWTException {
            robot.setAutoDelay(20);
            robot.setAutoWaitForIdle(true);
        }

        public static void main(String[] arguments) {
            try {
                new Driver().run();
                System.out.println("all done");
                System.exit(0);
            } catch (Exception | AssertionError failure) {
                failure.printStackTrace();
                System.exit(1);
            }
        }

        private void run() throws Exception {
            plotter.plot(data);
            await(() -> view().range().right() == 1023);
            drag(400, 600);
            await(() -> Math.abs(view().range().left() - 400) < 2
                    && Math.abs(view().range().right() - 600) < 2);
            await(() -> all(JLabel.class).anyMatch(label -> label.getText().matches(" x = \\d.*y = .*")));
            press("Back");
            await(() -> view().range().left() == 0);
            press("Forward");
            await(() -> view().range().left() > 390);
            press("Pan");
            drag(500, 450);
            await(() -> Math.abs(view().range().left() - 450) < 3);
            robot.mouseWheel(-3);
            await(() -> view().range().right() - view().range().left() < 110);
            for (int key : new int[] {KeyEvent.VK_G, KeyEvent.VK_L}) {
                robot.keyPress(key);
                robot.keyRelease(key);
            }
            await(() -> canvas().look().grid() && view().logarithmic());
            press("Home");
            await(() -> view().range().right() == 1023);
            plotter.setRange(xstart(100), xend(900));
            await(() -> view().range().right() == 900);
            CompletableFuture<Mask> mask =
                    CompletableFuture.supplyAsync(plotter::createMask, task -> new Thread(task).start());
            pick();
            assertThat(Stream.of(190, 250, 310, 750).map(mask.get()::get)).containsExactly(false, true, false, true);
            CompletableFuture<Void> flagging =
                    CompletableFuture.runAsync(plotter::flag, task -> new Thread(task).start());
            pick();
            flagging.get();
            assertThat(data.getMask(1)).isEqualTo(mask.get().not());
        }

        private void pick() throws Exception {
            await(() -> all(JLabel.class).anyMatch(label -> label.getText().startsWith("Drag")));
            drag(200, 300);
            drag(800, 700);
            robot.mousePress(InputEvent.BUTTON3_DOWN_MASK);
            robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
        }

        private void drag(double from, double to) {
            Viewport view = view();
            Point corner = canvas().getLocationOnScreen();
            robot.mouseMove(corner.x + (int) view.pageX(from), corner.y + 100);
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseMove(corner.x + (int) view.pageX(to), corner.y + 300);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseMove(corner.x + 400, corner.y + 200);
        }

        private void press(String name) {
            Point place = all(javax.swing.AbstractButton.class)
                    .filter(button -> name.equals(button.getText()))
                    .findFirst()
                    .orElseThrow()
                    .getLocationOnScreen();
            robot.mouseMove(place.x + 8, place.y + 8);
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        }

        private static <T> Stream<T> all(Class<T> type) {
            return Arrays.stream(Frame.getFrames())
                    .flatMap(Driver::tree)
                    .filter(type::isInstance)
                    .map(type::cast);
        }

        private static Stream<java.awt.Component> tree(java.awt.Component part) {
            return Stream.concat(
                    Stream.of(part),
                    part instanceof java.awt.Container parent
                            ? Arrays.stream(parent.getComponents()).flatMap(Driver::tree)
                            : Stream.empty());
        }

        private static PlotCanvas canvas() {
            return all(PlotCanvas.class).findFirst().orElseThrow();
        }

        private static Viewport view() {
            return canvas().views().get(0);
        }

        private static void await(BooleanSupplier condition) throws Exception {
            AtomicBoolean holds = new AtomicBoolean();
            for (int tries = 0; tries < 400 && !holds.get(); tries++) {
                Thread.sleep(50);
                SwingUtilities.invokeAndWait(() -> holds.set(
                        all(PlotCanvas.class).anyMatch(canvas -> !canvas.views().isEmpty())
                                && condition.getAsBoolean()));
            }
            assertThat(holds).isTrue();
        }
    }
}
