using Inventory.Models.Numerics;

namespace Inventory.Models.Demand;

internal sealed class GammaDistribution : Distribution
{
    // Below this share of the mean, a series replaces the closed forms.
    private const double NearZeroShare = 1.0 / 8;
    private const int NearZeroTerms = 20;

    private readonly double shape;
    private readonly double scale;
    private readonly IncompleteGamma gamma;

    public GammaDistribution(string family, double mean, double standardDeviation)
        : base(family, mean, standardDeviation)
    {
        shape = mean * mean / Variance;
        scale = Variance / mean;
        gamma = new(shape);
    }

    public override double Mode => Math.Max(0, Mean - scale);

    internal override double Draw(RandomStream random) => scale * random.Gamma(shape);

    // Table 2.1, where xβf(x) is the scale times the kernel.
    private protected override Tail TailAt(double x)
    {
        var (lower, upper, kernel) = gamma.At(x / scale);
        if (x > 0 && x < NearZeroShare * Mean)
        {
            return NearZero(x, lower, kernel);
        }

        double gap = x - Mean;
        double side = gap >= 0 ? 1 : -1;
        double mass = gap >= 0 ? upper : lower;
        double edge = scale * kernel;
        double density = x > 0 ? kernel / x : DensityAtZero(shape, scale);
        double first = edge - (side * gap * mass);
        double second = (((gap * gap) + Variance) * mass) + (side * edge * (scale - gap));
        return new(density, mass, first, second);
    }

    // The table's terms cancel near 0, so integrate the series of F term by term.
    private Tail NearZero(double x, double lower, double kernel)
    {
        double term = kernel / shape;
        double first = 0;
        double second = 0;
        for (int n = 1; n <= NearZeroTerms; n++)
        {
            term *= x / scale / (shape + n);
            first += n * term;
            second += n * (n - 1) * term;
        }

        return new(kernel / x, lower, scale * first, scale * scale * second);
    }
}
