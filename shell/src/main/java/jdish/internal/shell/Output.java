package jdish.internal.shell;

import java.util.Optional;
import java.util.function.Supplier;
import jdish.internal.base.Messages;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;

/** Sends messages to the standard streams, or at the prompt to its screen. */
final class Output implements Messages.Sink {
    private volatile Supplier<String> place = () -> "";
    private volatile Optional<Screen> screen = Optional.empty();

    void placeBy(Supplier<String> next) {
        place = next;
    }

    void attach(Screen next) {
        screen = Optional.of(next);
    }

    @Override
    public void show(String text) {
        screen.ifPresentOrElse(own -> own.page(text), () -> print(text));
    }

    @Override
    public void print(String text) {
        screen.ifPresent(Screen::clearProgress);
        System.out.println(text);
    }

    @Override
    public void note(String text) {
        if (screen.isPresent() && Settings.isOn(Setting.VERBOSE)) {
            print(text);
        }
    }

    @Override
    public Optional<Messages.Window> window() {
        return screen.map(Screen::size);
    }

    @Override
    public void warn(String text) {
        complain(place.get() + "warning: " + text.replaceAll("\\p{Cntrl}", "?"), Screen.YELLOW);
    }

    void error(String line) {
        complain(line, Screen.RED);
    }

    private void complain(String line, int colour) {
        screen.ifPresent(Screen::clearProgress);
        System.err.println(screen.map(own -> own.coloured(line, colour)).orElse(line));
    }
}
