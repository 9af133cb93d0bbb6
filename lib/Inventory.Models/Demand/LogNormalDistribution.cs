using Inventory.Models.Numerics;

namespace Inventory.Models.Demand;

internal sealed class LogNormalDistribution(double mean, double standardDeviation)
    : Distribution("lognormal", mean, standardDeviation)
{
    // θ, the deviation of ln X.
    private readonly double theta = LogDeviation(standardDeviation / mean);

    public override double Mode => Level(-theta);

    internal override double Invert(double below, double above) => Level(StandardNormal.Invert(below, above));

    internal override double Draw(RandomStream random) => Level(random.Normal());

    // The partial moments (2.8b).
    private protected override Tail TailAt(double x)
    {
        if (x == 0)
        {
            return default;
        }

        double r = (Math.Log(x / Mean) / theta) + (theta / 2);
        double side = x >= Mean ? 1 : -1;
        double meanSquare = (Mean * Mean) + Variance;
        return Tail.FromPartialMoments(
            x,
            density: StandardNormal.Density(r) / x / theta,
            m0: StandardNormal.Survival(side * r),
            m1: Mean * StandardNormal.Survival(side * (r - theta)),
            m2: meanSquare * StandardNormal.Survival(side * (r - (2 * theta))));
    }

    private static double LogDeviation(double variation) => Math.Sqrt(Elementary.Log1p(variation * variation));

    // The x whose logarithm lies r deviations above the mean of ln X.
    private double Level(double r) => Mean * Math.Exp(theta * (r - (theta / 2)));
}
