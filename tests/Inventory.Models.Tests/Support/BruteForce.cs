namespace Inventory.Models.Tests;

// Searches that know nothing of derivatives or of the shape of the cost.
internal static class BruteForce
{
    // The best point of a grid, then ever finer grids around it.
    public static double Least(Func<double, double> f, IEnumerable<double> grid, int refinements = 16)
    {
        double[] points = [.. grid.Distinct().Order()], values = [.. points.Select(f)];
        double best = values.Min();
        int[] dips = [.. Enumerable.Range(0, points.Length)
            .Where(i => values[i] <= values[Math.Max(0, i - 1)] && values[i] <= values[Math.Min(points.Length - 1, i + 1)])
            .OrderBy(i => values[i]).Take(3)];
        foreach (int dip in dips)
        {
            double low = points[Math.Max(0, dip - 1)], high = points[Math.Min(points.Length - 1, dip + 1)];
            for (int round = 0; round < refinements; round++)
            {
                double step = (high - low) / 6, from = low;
                var (value, at) = Enumerable.Range(0, 7).Select(i => (f(from + (i * step)), from + (i * step))).Min();
                (best, low, high) = (Math.Min(best, value), Math.Max(low, at - step), Math.Min(high, at + step));
            }
        }

        return best;
    }

    public static IEnumerable<double> Even(double low, double high, int count) =>
        Enumerable.Range(0, count + 1).Select(i => low + ((high - low) * i / count));
}
