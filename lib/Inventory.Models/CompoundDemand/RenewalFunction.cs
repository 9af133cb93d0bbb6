using Inventory.Models.Numerics;

namespace Inventory.Models.CompoundDemand;

/// <summary>The renewal function of gamma demand sizes with mean 1: M(y) = 1 + Σ P(D₁ + … + Dⱼ ≤ y).</summary>
internal sealed class RenewalFunction
{
    private const double Negligible = 1e-15;

    // A term that has decayed by e⁻²⁴ is below the tenth digit.
    private const double DecaysToSettle = 24;

    // How far a sum of sizes can stray: so many deviations, and for a skewed sum so many gamma scales more.
    private const double DeviationsReached = 10;
    private const double ScalesReached = 25;

    private readonly double shape;

    // sums[j] is the law of D₁ + … + Dⱼ₊₁.
    private readonly IncompleteGamma[] sums;

    public RenewalFunction(double shape)
    {
        this.shape = shape;

        // The slowest term of M(y) − y decays at the rate of the transform's nearest pole, or of its branch point.
        bool poleIsNearer = shape > 4;
        double decayRate = shape * (poleIsNearer ? 1 - Math.Cos(2 * Math.PI / shape) : 1);
        Settled = DecaysToSettle / decayRate;

        double mostSizes = Settled + (DeviationsReached * Math.Sqrt(Settled / shape)) + (ScalesReached / shape) + 2;
        sums = [.. Enumerable.Range(1, (int)mostSizes).Select(j => new IncompleteGamma(j * shape))];
    }

    /// <summary>From here on the density is 1, to ten digits.</summary>
    public double Settled { get; }

    /// <summary>M(y): the mean number of positions that a cycle visits within y of S.</summary>
    public double At(double y)
    {
        if (y >= Settled)
        {
            return y + ((1 + (1 / shape)) / 2);
        }

        return 1 + sums.Select(sum => sum.At(y * shape).Lower).TakeWhile(term => term > Negligible).Sum();
    }

    /// <summary>The most sizes whose sum all but surely lies below both y and <see cref="Settled"/>.</summary>
    public int SizesSurelyWithin(double y)
    {
        double limit = Math.Min(y, Settled);
        int sizes = (int)limit;
        while (sizes > 0 && sums[sizes - 1].At(limit * shape).Upper > Negligible)
        {
            sizes--;
        }

        return sizes;
    }

    /// <summary>The sum of so many sizes all but surely exceeds this.</summary>
    public double LeastSum(int sizes) => Math.Max(0, sizes - (DeviationsReached * Math.Sqrt(sizes / shape)));

    /// <summary>M′(y) for y above 0, without the first sums, which must lie below <see cref="Settled"/>.</summary>
    public double Density(double y, int skipped)
    {
        if (y >= Settled)
        {
            return 1;
        }

        // The terms peak at about y sizes, so add them from there outwards.
        int peak = Math.Max((int)y, skipped);
        double x = y * shape;
        double logX = Math.Log(x);
        double total = 0;
        double term = 1;
        for (int j = peak; j < sums.Length && term > Negligible * total; j++)
        {
            term = sums[j].Kernel(x, logX);
            total += term;
        }

        term = 1;
        for (int j = peak - 1; j >= skipped && term > Negligible * total; j--)
        {
            term = sums[j].Kernel(x, logX);
            total += term;
        }

        return total / y;
    }
}
