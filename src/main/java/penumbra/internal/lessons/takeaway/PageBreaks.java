package penumbra.internal.lessons.takeaway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Shares the blocks of a handout out among pages, and gives each page's figures the height that fills it. Of all ways to
 * do that it takes the one whose figures are nearest to their usual height.
 *
 * @param room the height of a page's text area
 */
record PageBreaks(double room) {
    static final double USUAL = 185;
    private static final double LEAST = 115;
    private static final double GREATEST = 350;

    /**
     * What stays on one page if it can.
     *
     * @param text its height without its figures
     * @param figures how many rows of figures it has
     */
    record Block(double text, int figures) {}

    /** The blocks from one index to just before another, and the height of their figures. */
    record Page(int from, int to, double figureHeight) {}

    /** @param taken the height at the top of the first page that is in use */
    List<Page> of(List<Block> blocks, double taken) {
        double[] cost = new double[blocks.size() + 1];
        Page[] last = new Page[blocks.size() + 1];
        Arrays.fill(cost, 1, cost.length, Double.POSITIVE_INFINITY);
        for (int to = 1; to <= blocks.size(); to++) {
            double text = 0;
            int figures = 0;
            for (int from = to - 1; from >= 0; from--) {
                text += blocks.get(from).text;
                figures += blocks.get(from).figures;
                double filling = (room - text - (from == 0 ? taken : 0)) / Math.max(1, figures);
                if (filling < LEAST && from < to - 1) {
                    break;
                }
                // A page that must stay part empty had best be the last.
                double weight = filling > GREATEST && to < blocks.size() ? 10 : 1;
                double total = cost[from] + weight * (filling - USUAL) * (filling - USUAL);
                if (total < cost[to]) {
                    cost[to] = total;
                    last[to] = new Page(from, to, Math.max(LEAST, Math.min(GREATEST, filling)));
                }
            }
        }
        List<Page> pages = new ArrayList<>();
        for (int to = blocks.size(); to > 0; to = last[to].from) {
            pages.add(0, last[to]);
        }
        return pages;
    }
}
