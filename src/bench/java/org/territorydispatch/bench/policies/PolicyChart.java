package org.territorydispatch.bench.policies;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.simulation.SimulatedPolicy;
import org.territorydispatch.engine.simulation.Strategy;

/** Minutes against consistency as an SVG, a panel for each case. */
final class PolicyChart {
    private static final int PANEL_WIDTH = 250;
    private static final int LEFT = 38;
    private static final int PLOT_WIDTH = 196;
    private static final int TOP = 76;
    private static final int PLOT_HEIGHT = 220;
    private static final double LEAST_CONSISTENT = 40;
    private static final String OURS = "#0b6bcb";
    private static final String CORE = "#c2610c";
    private static final String NO_CORE = "#596273";

    private final StringBuilder svg = new StringBuilder();

    record Panel(String name, List<Mark> marks) {}

    record Mark(Strategy strategy, double dial, double percentAbove, double percentConsistent) {
        boolean adaptive() {
            return strategy.policy() == SimulatedPolicy.ADAPTIVE;
        }

        String label() {
            String name = strategy.policy().name().toLowerCase(Locale.ROOT).replace('_', '-');
            return name + (adaptive() ? ", dial " + dial : strategy.improve() ? "" : ", the paper's method");
        }
    }

    private PolicyChart() {}

    static String svg(List<Panel> panels) {
        var chart = new PolicyChart();
        chart.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d 350' font-family='sans-serif' font-size='11'>",
                Math.max(4, panels.size()) * PANEL_WIDTH);
        chart.add("<rect width='100%%' height='100%%' fill='white'/>");
        chart.add("<text x='12' y='20' font-size='14' font-weight='bold'>Minutes above drivers who know every street,"
                + " against consistency: lower right is better</text>");
        chart.legend();
        for (int at = 0; at < panels.size(); at++) {
            chart.add("<g transform='translate(%d)'>", at * PANEL_WIDTH);
            chart.panel(panels.get(at));
            chart.add("</g>");
        }
        chart.add("</svg>");
        return chart.svg.toString();
    }

    private void legend() {
        List<String> labels = List.of(
                "adaptive, by dial (large: default)",
                "core",
                "core, the paper's method",
                "no-core",
                "no-core, the paper's method");
        List<SimulatedPolicy> policies = List.of(
                SimulatedPolicy.ADAPTIVE,
                SimulatedPolicy.CORE,
                SimulatedPolicy.CORE,
                SimulatedPolicy.NO_CORE,
                SimulatedPolicy.NO_CORE);
        double x = 18;
        for (int at = 0; at < labels.size(); at++) {
            symbol(new Strategy(policies.get(at), !labels.get(at).contains("paper")), x, 38, 4.5);
            add("<text x='%.1f' y='42'>%s</text>", x + 10, labels.get(at));
            x += 40 + 5.8 * labels.get(at).length();
        }
    }

    private void panel(Panel panel) {
        double highest =
                panel.marks().stream().mapToDouble(Mark::percentAbove).max().orElse(1);
        int step = (int) Math.ceil(highest / 5);
        double perPercent = PLOT_HEIGHT / (5.0 * step);
        add("<text x='%d' y='%d' font-weight='bold'>%s</text>", LEFT, TOP - 10, panel.name());
        for (int percent = 0; percent <= 5 * step; percent += step) {
            double y = TOP + PLOT_HEIGHT - percent * perPercent;
            add("<path d='M%d %.1fh%d' stroke='#dde1e6'/>", LEFT, y, PLOT_WIDTH);
            add("<text x='%d' y='%.1f' text-anchor='end'>%d%%</text>", LEFT - 4, y + 4, percent);
        }
        for (double percent = LEAST_CONSISTENT; percent <= 100; percent += 20) {
            add(
                    "<text x='%.1f' y='%d' text-anchor='middle'>%.0f%%</text>",
                    x(percent), TOP + PLOT_HEIGHT + 16, percent);
        }
        add(
                "<text x='%d' y='%d' text-anchor='middle'>consistency</text>",
                LEFT + PLOT_WIDTH / 2, TOP + PLOT_HEIGHT + 34);
        String dial = panel.marks().stream()
                .filter(Mark::adaptive)
                .map(mark -> String.format(
                        Locale.ROOT,
                        "%.1f,%.1f",
                        x(mark.percentConsistent()),
                        TOP + PLOT_HEIGHT - mark.percentAbove() * perPercent))
                .collect(Collectors.joining(" "));
        add("<polyline points='%s' fill='none' stroke='%s' stroke-width='1.5'/>", dial, OURS);
        for (Mark mark : panel.marks()) {
            double size = !mark.adaptive() ? 4.5 : mark.dial() == Territories.DEFAULT_CONSISTENCY ? 6 : 3;
            symbol(
                    mark.strategy(),
                    x(mark.percentConsistent()),
                    TOP + PLOT_HEIGHT - mark.percentAbove() * perPercent,
                    size);
        }
    }

    private void symbol(Strategy strategy, double x, double y, double size) {
        if (strategy.policy() == SimulatedPolicy.ADAPTIVE) {
            add("<circle cx='%.1f' cy='%.1f' r='%.1f' fill='%s'/>", x, y, size, OURS);
            return;
        }
        boolean core = strategy.policy() == SimulatedPolicy.CORE;
        String colour = core ? CORE : NO_CORE;
        add(
                "<path transform='translate(%.1f %.1f)' d='%s' stroke='%s' stroke-width='1.5' fill='%s'/>",
                x, y, core ? "M-4-4h8v8h-8z" : "M0-5l5 9h-10z", colour, strategy.improve() ? colour : "white");
    }

    private static double x(double percent) {
        return LEFT + PLOT_WIDTH * Math.max(0, percent - LEAST_CONSISTENT) / (100 - LEAST_CONSISTENT);
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
