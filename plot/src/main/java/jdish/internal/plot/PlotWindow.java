package jdish.internal.plot;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.SwingUtilities;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;
import org.jspecify.annotations.Nullable;

/** A plotter's window. Its methods may be called from any thread, and never wait for the drawing. */
public final class PlotWindow {
    private @Nullable JFrame frame;
    private volatile @Nullable PlotCanvas canvas;
    private final AtomicReference<Figure> waiting = new AtomicReference<>();

    /** A stretch of the x axis that was dragged over in a panel. */
    public record Stretch(int panel, double from, double to) {}

    void show(Figure figure, boolean isNew) {
        waiting.set(figure);
        SwingUtilities.invokeLater(() -> {
            // Commands may come faster than they can be drawn, and only the last figure matters.
            canvas().show(Objects.requireNonNull(waiting.get()), isNew);
            Objects.requireNonNull(frame).setVisible(true);
        });
    }

    Painter.Look look() {
        PlotCanvas own = canvas;
        return own == null ? Painter.Look.PLAIN : own.look();
    }

    void close() {
        SwingUtilities.invokeLater(() -> Optional.ofNullable(frame).ifPresent(JFrame::dispose));
    }

    /**
     * Waits while the user drags over ranges, until Enter or a right click. Closing the window, or Ctrl-C, gives up.
     */
    public List<Stretch> pick() {
        CompletableFuture<List<Stretch>> picked = new CompletableFuture<>();
        SwingUtilities.invokeLater(() -> {
            canvas().pick(picked);
            Objects.requireNonNull(frame).setVisible(true);
        });
        try {
            return picked.get();
        } catch (InterruptedException | ExecutionException e) {
            SwingUtilities.invokeLater(() -> canvas().stopPicking(false));
            throw new CancellationException("interrupted");
        }
    }

    private PlotCanvas canvas() {
        PlotCanvas own = canvas;
        if (own != null) {
            return own;
        }
        JLabel status = new JLabel(" ");
        PlotCanvas made = new PlotCanvas(status::setText);
        JFrame window = new JFrame("jdish");
        window.add(toolbar(made), BorderLayout.NORTH);
        window.add(made, BorderLayout.CENTER);
        window.add(status, BorderLayout.SOUTH);
        window.setDefaultCloseOperation(JFrame.HIDE_ON_CLOSE);
        window.addComponentListener(new java.awt.event.ComponentAdapter() {
            @Override
            public void componentHidden(java.awt.event.ComponentEvent event) {
                made.stopPicking(false);
            }
        });
        // The keyboard stays with the prompt until the user clicks on the plot.
        window.setAutoRequestFocus(false);
        window.pack();
        frame = window;
        canvas = made;
        return made;
    }

    private static JToolBar toolbar(PlotCanvas canvas) {
        JToolBar bar = new JToolBar();
        bar.setFloatable(false);
        ButtonGroup modes = new ButtonGroup();
        BiConsumer<javax.swing.AbstractButton, Runnable> add = (button, action) -> {
            button.setFocusable(false);
            button.addActionListener(event -> action.run());
            bar.add(button);
        };
        add.accept(new JButton("Home"), canvas::home);
        add.accept(new JButton("Back"), () -> canvas.travel(-1));
        add.accept(new JButton("Forward"), () -> canvas.travel(1));
        for (String mode : List.of("Pan", "Zoom")) {
            JToggleButton button = new JToggleButton(mode, mode.equals("Zoom"));
            modes.add(button);
            add.accept(button, () -> canvas.setPanning(mode.equals("Pan")));
        }
        add.accept(new JButton("Save"), () -> save(canvas));
        bar.add(new JLabel("   The wheel zooms; g is the grid, and l a logarithmic scale."));
        return bar;
    }

    private static void save(PlotCanvas canvas) {
        JFileChooser chooser = new JFileChooser(UserFiles.folder().toFile());
        chooser.setSelectedFile(UserFiles.resolve("plot.png").toFile());
        if (chooser.showSaveDialog(canvas) != JFileChooser.APPROVE_OPTION) {
            return;
        }
        String name = chooser.getSelectedFile().getPath();
        try {
            if (!chooser.getSelectedFile().exists()
                    || JOptionPane.showConfirmDialog(canvas, "Replace " + name + "?") == JOptionPane.YES_OPTION) {
                FigureFiles.usual(canvas.figure(), canvas.look(), name).save(name);
            }
        } catch (JdishException refusal) {
            JOptionPane.showMessageDialog(canvas, refusal.getMessage());
        }
    }
}
