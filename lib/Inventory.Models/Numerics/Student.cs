namespace Inventory.Models.Numerics;

/// <summary>
/// Student's t, on the library's own incomplete beta function, which stays accurate for long histories.
/// </summary>
internal static class Student
{
    private const double Negligible = 1e-9;

    public static double Quantile(double degrees, double probability)
    {
        double tail = Math.Min(probability, 1 - probability);
        double z = -StandardNormal.Quantile(tail);
        if (z < Negligible)
        {
            return 0;
        }

        // The quantile lies beyond the Normal one, by about z(1 + z²)/4ν. The first step aims a little past that.
        double start = z * (1 - Negligible);
        double step = z * (1 + (z * z)) / (3 * degrees);
        double size = Root.From(t => Survival(degrees, t) - tail, start, step);
        return Math.CopySign(size, probability - 0.5);
    }

    // For t ≥ 0.
    private static double Survival(double degrees, double t)
    {
        double total = degrees + (t * t);
        return IncompleteBeta.At(degrees / 2, 0.5, degrees / total, t * t / total).Lower / 2;
    }
}
