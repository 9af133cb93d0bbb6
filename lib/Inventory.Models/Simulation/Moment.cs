namespace Inventory.Models.Simulation;

/// <summary>Times that differ only by rounding, such as 3 × 0.1 and 0.3, count as one moment.</summary>
internal static class Moment
{
    private const double Stretch = 1 + 1e-13;

    public static double StartOf(double time) => time / Stretch;

    public static double EndOf(double time) => time * Stretch;
}
