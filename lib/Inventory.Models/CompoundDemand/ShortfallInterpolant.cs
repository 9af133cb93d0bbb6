using System.Collections.Concurrent;

namespace Inventory.Models.CompoundDemand;

/// <summary>
/// Chebyshev interpolation of a shortfall in the position x. A sum of gamma sizes near x has the deviation √(x/shape).
/// Where that is large, one value takes thousands of terms but the function is smooth, so a few values serve for all.
/// </summary>
/// <param name="exact">The shortfall at a position.</param>
/// <param name="shape">The gamma shape of a size.</param>
internal sealed class ShortfallInterpolant(Func<double, Shortfall> exact, double shape)
{
    // A cell is one deviation wide. So many nodes give the function on it to rounding error.
    private const int NodesInACell = 18;

    // With a smaller deviation, in mean sizes, the terms are few enough to add each time.
    private const double LeastDeviation = 16;

    // Chebyshev points on (0, 1), and their weights in the barycentric formula.
    private static readonly (double Place, double Weight)[] Nodes = [.. Enumerable.Range(0, NodesInACell).Select(Node)];

    // Filled as they are needed. A model may be shared by threads.
    private readonly ConcurrentDictionary<double, Shortfall[]> cells = [];

    /// <summary>The least position that is worth interpolating, and far enough from the singularity at 0.</summary>
    public static double From(double shape) => Math.Max(LeastDeviation * LeastDeviation * shape, 1 / shape);

    public Shortfall At(double x)
    {
        double deviations = 2 * Math.Sqrt(x * shape);
        double cell = Math.Floor(deviations);
        Shortfall[] values = cells.GetOrAdd(cell, static (key, self) => self.Sample(key), this);
        Shortfall sum = default;
        double sumOfWeights = 0;
        for (int i = 0; i < Nodes.Length; i++)
        {
            double distance = deviations - cell - Nodes[i].Place;
            if (distance == 0)
            {
                return values[i];
            }

            double weight = Nodes[i].Weight / distance;
            sum += weight * values[i];
            sumOfWeights += weight;
        }

        return 1 / sumOfWeights * sum;
    }

    private static (double Place, double Weight) Node(int i)
    {
        double angle = Math.PI * (i + 0.5) / NodesInACell;
        return ((1 - Math.Cos(angle)) / 2, i % 2 == 0 ? Math.Sin(angle) : -Math.Sin(angle));
    }

    private Shortfall[] Sample(double cell) =>
        [.. Nodes.Select(node => exact(Math.Pow((cell + node.Place) / 2, 2) / shape))];
}
