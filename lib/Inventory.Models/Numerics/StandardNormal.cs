using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Inventory.Models.Numerics;

internal static class StandardNormal
{
    /// <summary>The z with 95% of the mass between −z and z.</summary>
    public const double Central95 = 1.959963984540054;

    private const double FarTailFrom = 8;
    private const int FractionDepth = 20;

    public static double Density(double z) => Constants.InvSqrt2Pi * Math.Exp(-z * z / 2);

    public static double Cdf(double z) => Survival(-z);

    public static double Survival(double z) => SpecialFunctions.Erfc(z * Constants.Sqrt1Over2) / 2;

    public static double Quantile(double probability) => Normal.InvCDF(0, 1, probability);

    /// <summary>The quantile with these masses under and over it, found from the smaller one.</summary>
    public static double Invert(double below, double above) => below < above ? Quantile(below) : -Quantile(above);

    /// <summary>φ(z), P(Z > z), E(Z − z)⁺ and E((Z − z)⁺)² for z ≥ 0.</summary>
    public static (double Density, double Mass, double First, double Second) Tail(double z)
    {
        double density = Density(z);
        double mass = Survival(z);
        if (z < FarTailFrom)
        {
            double first = density - (z * mass);
            return (density, mass, first, mass - (z * first));
        }

        // Those differences lose a factor z⁴; the ratios of successive moments form a continued fraction.
        double ratio = 0;
        for (int n = FractionDepth; n >= 2; n--)
        {
            ratio = n / (z + ratio);
        }

        double loss = mass / (z + ratio);
        return (density, mass, loss, loss * ratio);
    }
}
