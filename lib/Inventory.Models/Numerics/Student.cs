namespace Inventory.Models.Numerics;

/// <summary>Student's t, on the library's own incomplete beta function, which stays accurate for long histories.</summary>
internal static class Student
{
    public static double Quantile(double degrees, double probability)
    {
        double tail = Math.Min(probability, 1 - probability), z = -StandardNormal.Quantile(tail);
        double Excess(double t) => (IncompleteBeta.At(degrees / 2, 0.5, degrees / (degrees + (t * t)), t * t / (degrees + (t * t))).Lower / 2) - tail;
        return z < 1e-9 ? 0 : Math.CopySign(Root.From(Excess, z * (1 - 1e-9), z * (1 + (z * z)) / (3 * degrees)), probability - 0.5);
    }
}
