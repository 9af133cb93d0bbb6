using Inventory.Models.Numerics;

namespace Inventory.Models.Demand;

/// <summary>The Poisson law if the variance equals the mean, and the negative binomial if it is larger.</summary>
internal sealed class CountDistribution(double mean, double dispersion)
    : Distribution(dispersion == 1 ? "poisson" : "negative-binomial", mean, Math.Sqrt(mean * dispersion))
{
    // A power of two, so that a mask finds the slot.
    private const int MemorySlots = 32;

    private (double Key, Tail Tail)[]? memory;

    public override bool IsWhole => true;

    public override double Mode => Math.Max(0, Math.Floor(Mean - dispersion + 1));

    private bool IsPoisson => dispersion == 1;

    // The negative binomial is a Poisson count whose mean is a gamma of this shape.
    private double Shape => Mean / (dispersion - 1);

    internal override double Invert(double below, double above)
    {
        bool Reaches(double k) => below < above ? At(k).Cdf >= below : At(k).Survival <= above;
        return Root.FirstWhole(Reaches, guess: Math.Floor(Mean), step: Math.Ceiling(StandardDeviation), least: 0);
    }

    internal override double Draw(RandomStream random)
    {
        double rate = IsPoisson ? Mean : random.Gamma(Shape) * (dispersion - 1);
        return random.Poisson(rate);
    }

    /// <summary>
    /// A copy for one thread that keeps its recent values, since a search over whole numbers returns to the same few.
    /// </summary>
    internal CountDistribution Remembering() => new(Mean, dispersion) { memory = new (double, Tail)[MemorySlots] };

    private protected override Tail TailAt(double x)
    {
        if (memory is null)
        {
            return Compute(x);
        }

        // The key is x + 1, so that an empty slot matches nothing.
        double key = x + 1;
        ref var slot = ref memory[(long)x & (MemorySlots - 1)];
        if (slot.Key != key)
        {
            slot = (key, Compute(x));
        }

        return slot.Tail;
    }

    private Tail Compute(double x)
    {
        double k = Math.Floor(x);
        double gap = x - Mean;
        var (below, above, edge) = SplitAfter(k);
        double mass = gap >= 0 ? above : below;

        bool tailHoldsOnlyZero = k == 0 && gap < 0;
        if (tailHoldsOnlyZero)
        {
            return new(x == 0 ? mass : 0, mass, x * mass, x * x * mass);
        }

        double side = gap >= 0 ? 1 : -1;
        double density = x == k ? MassAt(k, edge) : 0;
        double first = edge - (side * gap * mass);
        double second = (((gap * gap) + Variance) * mass) + (side * edge * (k - x + dispersion - gap));
        return new(density, mass, first, second);
    }

    // P(X ≤ k), P(X > k), and the edge: in both laws the sum of (j − μ)p(j) over j > k telescopes to that one term.
    private (double Below, double Above, double Edge) SplitAfter(double k)
    {
        if (IsPoisson)
        {
            var gamma = new IncompleteGamma(k + 1).At(Mean);
            return (gamma.Upper, gamma.Lower, gamma.Kernel);
        }

        var beta = IncompleteBeta.At(Shape, k + 1, 1 / dispersion, (dispersion - 1) / dispersion);
        return (beta.Lower, beta.Upper, beta.Kernel * dispersion);
    }

    private double MassAt(double k, double edge)
    {
        if (Mean == 0)
        {
            return k == 0 ? 1 : 0;
        }

        return edge / (Mean + (k * (dispersion - 1)));
    }
}
