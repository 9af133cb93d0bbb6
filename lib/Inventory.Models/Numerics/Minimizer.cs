namespace Inventory.Models.Numerics;

internal static class Minimizer
{
    private const double Golden = 0.3819660112501051;
    private const int LongestWalk = 400;

    /// <summary>The lowest point of a function with several dips: the three best dips of a grid are refined.</summary>
    /// <param name="f">The function.</param>
    /// <param name="grid">Points fine enough to see each dip. Its ends bound the search, and a grid point wins a tie.</param>
    /// <param name="ripple">
    /// To search whole numbers only: how far rounding inside <paramref name="f"/> can lift it above a smooth curve.
    /// The search walks on from each dip until f is that much above the best.
    /// </param>
    public static double Global(Func<double, double> f, IEnumerable<double> grid, double? ripple = null)
    {
        double Snap(double x) => ripple is null ? x : Math.Round(x);
        double[] points = [.. grid.Select(Snap).Distinct().Order()], values = [.. points.Select(f)];
        double least = values.Min(), best = points[Array.IndexOf(values, least)];
        double Try(double x)
        {
            double value = f(x);
            (least, best) = value < least - (1e-14 * Math.Abs(least)) ? (value, x) : (least, best);
            return value;
        }

        int last = points.Length - 1;
        foreach (int dip in Enumerable.Range(0, points.Length).Where(i => values[i] <= Math.Min(values[Math.Max(0, i - 1)], values[Math.Min(last, i + 1)])).OrderBy(i => values[i]).Take(3))
        {
            double low = points[Math.Max(0, dip - 1)], high = points[Math.Min(last, dip + 1)];
            double found = Snap(Between(x => f(Snap(x)), low, high, ripple is null ? 40 : (int)(2.1 * Math.Log(1 + high - low))));
            Try(found);
            foreach (int direction in ripple is null ? [] : (int[])[-1, 1])
            {
                for (double x = found + direction; x >= points[0] && x <= points[last] && Math.Abs(x - found) <= LongestWalk && Try(x) <= least + ripple;)
                {
                    x += direction;
                }
            }
        }

        return best;
    }

    /// <summary>Evenly spaced points, both ends included.</summary>
    public static IEnumerable<double> Grid(double low, double high, int steps) => Enumerable.Range(0, steps + 1).Select(i => double.Lerp(low, high, (double)i / steps));

    /// <summary>
    /// The lowest point of a function that falls and then rises, by golden section. A tie moves right,
    /// because the cost rates here can be flat to the left of their minimum but never to its right.
    /// </summary>
    public static double Between(Func<double, double> f, double low, double high, int steps = 60)
    {
        double left = low + (Golden * (high - low)), right = high - (Golden * (high - low));
        double atLeft = f(left), atRight = f(right);
        for (int i = 0; i < steps; i++)
        {
            if (atLeft < atRight)
            {
                (high, right, atRight) = (right, left, atLeft);
                left = low + (Golden * (high - low));
                atLeft = f(left);
            }
            else
            {
                (low, left, atLeft) = (left, right, atRight);
                right = high - (Golden * (high - low));
                atRight = f(right);
            }
        }

        return atLeft < atRight ? left : right;
    }
}
