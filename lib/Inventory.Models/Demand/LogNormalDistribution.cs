using Inventory.Models.Numerics;

namespace Inventory.Models.Demand;

internal sealed class LogNormalDistribution(double mean, double standardDeviation) : Distribution("lognormal", mean, standardDeviation)
{
    private readonly double theta = Math.Sqrt(Elementary.Log1p(standardDeviation / mean * (standardDeviation / mean)));

    public override double Mode => Level(-theta);

    internal override double Invert(double below, double above) =>
        Level(below < above ? StandardNormal.Quantile(below) : -StandardNormal.Quantile(above));

    internal override double Draw(RandomStream random) => Level(random.Normal());

    // The partial moments (2.8b).
    private protected override Tail TailAt(double x)
    {
        if (x == 0)
        {
            return default;
        }

        double r = (Math.Log(x / Mean) / theta) + (theta / 2), side = x >= Mean ? 1 : -1;
        return Tail.FromPartialMoments(
            x,
            StandardNormal.Density(r) / x / theta,
            StandardNormal.Survival(side * r),
            Mean * StandardNormal.Survival(side * (r - theta)),
            ((Mean * Mean) + Variance) * StandardNormal.Survival(side * (r - (2 * theta))));
    }

    private double Level(double r) => Mean * Math.Exp(theta * (r - (theta / 2)));
}
