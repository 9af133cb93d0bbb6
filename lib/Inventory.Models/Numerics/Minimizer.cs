using MathNet.Numerics;

namespace Inventory.Models.Numerics;

/// <summary>Searches for the lowest point of a function of one variable.</summary>
internal static class Minimizer
{
    // (3 − √5)/2, the shorter part of a golden section.
    private const double Golden = 0.3819660112501051;

    /// <summary>The lowest point of a function with several dips: the three best dips of a grid are refined.</summary>
    /// <param name="f">The function.</param>
    /// <param name="grid">
    /// Points fine enough to see each dip. Its ends bound the search, and a grid point wins a tie.
    /// </param>
    /// <param name="ripple">
    /// To search whole numbers only: how far rounding inside <paramref name="f"/> can lift it above a smooth curve.
    /// The search walks on from each dip until f is that much above the best.
    /// </param>
    public static double Global(Func<double, double> f, IEnumerable<double> grid, double? ripple = null) =>
        new GridSearch(f, grid, ripple).Run();

    /// <summary>Evenly spaced points, both ends included. The workbook's figures are drawn on these too.</summary>
    public static IEnumerable<double> Grid(double low, double high, int steps) =>
        Generate.LinearSpaced(steps + 1, low, high);

    /// <summary>
    /// The lowest point of a function that falls and then rises, by golden section. A tie moves right,
    /// because the cost rates here can be flat to the left of their minimum but never to its right.
    /// </summary>
    public static double Between(Func<double, double> f, double low, double high, int steps = 60)
    {
        double left = low + (Golden * (high - low));
        double right = high - (Golden * (high - low));
        double atLeft = f(left);
        double atRight = f(right);
        for (int i = 0; i < steps; i++)
        {
            if (atLeft < atRight)
            {
                high = right;
                right = left;
                atRight = atLeft;
                left = low + (Golden * (high - low));
                atLeft = f(left);
            }
            else
            {
                low = left;
                left = right;
                atLeft = atRight;
                right = high - (Golden * (high - low));
                atRight = f(right);
            }
        }

        return atLeft < atRight ? left : right;
    }

    /// <summary>One run of <see cref="Global"/>, with the best point so far.</summary>
    private sealed class GridSearch
    {
        private const int DipsToRefine = 3;
        private const int LongestWalk = 400;

        // These shrink a range to 4e-9 of its width, past which rounding hides the curve of a smooth minimum.
        private const int SectionsPerDip = 40;

        // So many golden sections shrink a range by a factor of e.
        private const double SectionsPerLog = 2.1;

        // A smaller relative gain is rounding, and counts as a tie.
        private const double LeastGain = 1e-14;

        private readonly Func<double, double> f;
        private readonly double? ripple;
        private readonly double[] points;
        private readonly double[] values;
        private double bestPoint;
        private double bestValue;

        public GridSearch(Func<double, double> f, IEnumerable<double> grid, double? ripple)
        {
            this.f = f;
            this.ripple = ripple;
            points = [.. grid.Select(Snap).Distinct().Order()];
            values = [.. points.Select(f)];
            bestValue = values.Min();
            bestPoint = points[Array.IndexOf(values, bestValue)];
        }

        private bool IsWhole => ripple is not null;

        public double Run()
        {
            IEnumerable<int> dips = Enumerable.Range(0, points.Length).Where(IsDip);
            foreach (int dip in dips.OrderBy(i => values[i]).Take(DipsToRefine))
            {
                Refine(dip);
            }

            return bestPoint;
        }

        private static int Before(int i) => Math.Max(0, i - 1);

        private int After(int i) => Math.Min(points.Length - 1, i + 1);

        private bool IsDip(int i) => values[i] <= Math.Min(values[Before(i)], values[After(i)]);

        private double Snap(double x) => IsWhole ? Math.Round(x) : x;

        private void Refine(int dip)
        {
            double low = points[Before(dip)];
            double high = points[After(dip)];
            int sections = IsWhole ? (int)(SectionsPerLog * Math.Log(1 + high - low)) : SectionsPerDip;
            double bottom = Snap(Between(x => f(Snap(x)), low, high, sections));
            Visit(bottom);
            if (IsWhole)
            {
                Walk(bottom, -1);
                Walk(bottom, 1);
            }
        }

        private void Walk(double start, int direction)
        {
            for (int distance = 1; distance <= LongestWalk; distance++)
            {
                double x = start + (direction * distance);
                bool onGrid = x >= points[0] && x <= points[^1];
                if (!onGrid)
                {
                    return;
                }

                double value = Visit(x);
                bool withinRipple = value <= bestValue + ripple;
                if (!withinRipple)
                {
                    return;
                }
            }
        }

        // Evaluates a point, and keeps it if it is the best so far.
        private double Visit(double x)
        {
            double value = f(x);
            if (value < bestValue - (LeastGain * Math.Abs(bestValue)))
            {
                bestValue = value;
                bestPoint = x;
            }

            return value;
        }
    }
}
