using Inventory.Models.Numerics;

namespace Inventory.Models.Demand;

internal sealed class NormalDistribution(double mean, double standardDeviation)
    : Distribution("normal", mean, standardDeviation)
{
    public override double Mode => Mean;

    internal override double Minimum => double.NegativeInfinity;

    internal override double Invert(double below, double above) =>
        Mean + (StandardDeviation * StandardNormal.Invert(below, above));

    internal override double Draw(RandomStream random) => Mean + (StandardDeviation * random.Normal());

    private protected override Tail TailAt(double x)
    {
        var (density, mass, first, second) = StandardNormal.Tail(Math.Abs(x - Mean) / StandardDeviation);
        return new(density / StandardDeviation, mass, StandardDeviation * first, Variance * second);
    }
}
