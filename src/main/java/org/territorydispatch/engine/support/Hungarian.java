package org.territorydispatch.engine.support;

import java.util.Arrays;

/** The assignment problem, by shortest augmenting paths. On arrays, because the route search calls it often. */
public final class Hungarian {
    private Hungarian() {}

    /**
     * Gives each row its own column at the least total cost.
     *
     * @param cost finite, by row and column, with no more rows than columns
     * @return each row's column
     */
    public static int[] assign(double[][] cost) {
        int rows = cost.length;
        int columns = rows == 0 ? 0 : cost[0].length;
        if (rows > columns) {
            throw new IllegalArgumentException("%d rows cannot share %d columns".formatted(rows, columns));
        }
        double[] rowPrice = new double[rows];
        // The extra last column holds the row that is being added.
        double[] columnPrice = new double[columns + 1];
        int[] rowOf = new int[columns + 1];
        int[] cameFrom = new int[columns + 1];
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < rows; row++) {
            rowOf[columns] = row;
            int column = freeColumn(cost, rowPrice, columnPrice, rowOf, cameFrom);
            for (; column != columns; column = cameFrom[column]) {
                rowOf[column] = rowOf[cameFrom[column]];
            }
        }
        int[] columnOf = new int[rows];
        for (int column = 0; column < columns; column++) {
            if (rowOf[column] >= 0) {
                columnOf[rowOf[column]] = column;
            }
        }
        return columnOf;
    }

    private static int freeColumn(
            double[][] cost, double[] rowPrice, double[] columnPrice, int[] rowOf, int[] cameFrom) {
        int columns = rowOf.length - 1;
        double[] slack = new double[columns + 1];
        boolean[] reached = new boolean[columns + 1];
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        int current = columns;
        while (rowOf[current] >= 0) {
            reached[current] = true;
            int row = rowOf[current];
            int next = -1;
            for (int column = 0; column < columns; column++) {
                if (!reached[column]) {
                    double reduced = cost[row][column] - rowPrice[row] - columnPrice[column];
                    if (reduced < slack[column]) {
                        slack[column] = reduced;
                        cameFrom[column] = current;
                    }
                    next = next < 0 || slack[column] < slack[next] ? column : next;
                }
            }
            double step = slack[next];
            for (int column = 0; column <= columns; column++) {
                if (reached[column]) {
                    rowPrice[rowOf[column]] += step;
                    columnPrice[column] -= step;
                } else {
                    slack[column] -= step;
                }
            }
            current = next;
        }
        return current;
    }
}
