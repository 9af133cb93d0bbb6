using Inventory.Models.Numerics;

namespace Inventory.Models.Demand;

/// <summary>The Poisson law if the variance equals the mean, and the negative binomial if it is larger.</summary>
internal sealed class CountDistribution(double mean, double dispersion)
    : Distribution(dispersion == 1 ? "poisson" : "negative-binomial", mean, Math.Sqrt(mean * dispersion))
{
    private (double X, Tail Tail)[]? memory;

    public override bool IsWhole => true;

    public override double Mode => Math.Max(0, Math.Floor(Mean - dispersion + 1));

    private double Shape => Mean / (dispersion - 1);

    internal override double Invert(double below, double above) =>
        Root.FirstWhole(k => below < above ? At(k).Cdf >= below : At(k).Survival <= above, Math.Floor(Mean), Math.Ceiling(StandardDeviation), 0);

    internal override double Draw(RandomStream random) => random.Poisson(dispersion == 1 ? Mean : random.Gamma(Shape) * (dispersion - 1));

    /// <summary>A copy for one thread that keeps its recent values, since a search over whole numbers returns to the same few.</summary>
    internal CountDistribution Remembering() => new(Mean, dispersion) { memory = new (double, Tail)[32] };

    private protected override Tail TailAt(double x)
    {
        if (memory is null)
        {
            return Compute(x);
        }

        // The key is x + 1, so that an empty slot matches nothing.
        ref var slot = ref memory[(long)x & (memory.Length - 1)];
        return (slot = slot.X == x + 1 ? slot : (x + 1, Compute(x))).Tail;
    }

    // In both laws the sum of (j − μ)p(j) over j > k telescopes to one term, the edge.
    private Tail Compute(double x)
    {
        double k = Math.Floor(x), gap = x - Mean, side = gap >= 0 ? 1 : -1, above, below, edge;
        if (dispersion == 1)
        {
            (above, below, edge) = new IncompleteGamma(k + 1).At(Mean);
        }
        else
        {
            (below, above, edge) = IncompleteBeta.At(Shape, k + 1, 1 / dispersion, (dispersion - 1) / dispersion);
            edge *= dispersion;
        }

        double mass = gap >= 0 ? above : below;
        if (k == 0 && gap < 0)
        {
            return new(x == 0 ? mass : 0, mass, x * mass, x * x * mass);
        }

        return new(
            x != k ? 0 : Mean == 0 ? (k == 0 ? 1 : 0) : edge / (Mean + (k * (dispersion - 1))),
            mass,
            edge - (side * gap * mass),
            (((gap * gap) + Variance) * mass) + (side * edge * (k - x + dispersion - gap)));
    }
}
