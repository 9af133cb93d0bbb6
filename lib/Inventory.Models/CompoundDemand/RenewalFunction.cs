using Inventory.Models.Numerics;

namespace Inventory.Models.CompoundDemand;

/// <summary>The renewal function of gamma demand sizes with mean 1: M(y) = 1 + Σ P(D₁ + … + Dⱼ ≤ y).</summary>
internal sealed class RenewalFunction
{
    private const double Negligible = 1e-15;

    private readonly double shape;
    private readonly IncompleteGamma[] sums;

    public RenewalFunction(double shape)
    {
        this.shape = shape;

        // The slowest term of M(y) − y decays at the rate of the transform's nearest pole, or of its branch point.
        Settled = 24 / (shape * (shape > 4 ? 1 - Math.Cos(2 * Math.PI / shape) : 1));
        sums = [.. Enumerable.Range(1, (int)(Settled + (10 * Math.Sqrt(Settled / shape)) + (25 / shape) + 2)).Select(j => new IncompleteGamma(j * shape))];
    }

    /// <summary>From here on the density is 1, to ten digits.</summary>
    public double Settled { get; }

    public double At(double y) => y >= Settled ? y + ((1 + (1 / shape)) / 2) : 1 + sums.Select(sum => sum.At(y * shape).Lower).TakeWhile(term => term > Negligible).Sum();

    public double Density(double y)
    {
        if (y >= Settled)
        {
            return 1;
        }

        double x = y * shape, log = Math.Log(x), total = 0, term = 1;
        for (int j = (int)y; j < sums.Length && term > Negligible * total; j++)
        {
            total += term = sums[j].Kernel(x, log);
        }

        term = 1;
        for (int j = (int)y - 1; j >= 0 && term > Negligible * total; j--)
        {
            total += term = sums[j].Kernel(x, log);
        }

        return total / y;
    }
}
