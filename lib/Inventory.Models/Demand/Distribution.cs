using Inventory.Models.Numerics;

namespace Inventory.Models.Demand;

/// <summary>
/// The law of a random quantity X, usually the demand in one lead time, with the loss functions that
/// inventory models are built from. Equation numbers are those of Tziourtzioumis (2016).
/// </summary>
public abstract partial class Distribution
{
    // A Normal law whose mean is fewer deviations above 0 is negative over 1% of the time.
    private const double SafelyPositive = 2.33;

    private protected Distribution(string family, double mean, double standardDeviation)
    {
        Family = family;
        Mean = mean;
        StandardDeviation = standardDeviation;
    }

    /// <summary>The family's name, as <see cref="Named"/> takes it.</summary>
    public string Family { get; }

    /// <summary>μ.</summary>
    public double Mean { get; }

    /// <summary>σ.</summary>
    public double StandardDeviation { get; }

    /// <summary>σ².</summary>
    public double Variance => StandardDeviation * StandardDeviation;

    /// <summary>Where the density peaks: 0 if it is J-shaped.</summary>
    public abstract double Mode { get; }

    /// <summary>Whether X counts whole units, so that policies are whole numbers too.</summary>
    public virtual bool IsWhole => false;

    /// <summary>The values of a law that has finitely many, in order; else none.</summary>
    internal virtual double[] Atoms => [];

    internal bool HasDensity => !IsWhole && Atoms.Length == 0;

    /// <summary>The lower end of the support.</summary>
    internal virtual double Minimum => 0;

    /// <summary>A warning if the law is often negative; else empty.</summary>
    internal string NegativeMassNote
    {
        get
        {
            bool oftenNegative = Minimum < 0 && Mean < SafelyPositive * StandardDeviation;
            if (!oftenNegative)
            {
                return "";
            }

            double percent = 100 * At(0).Cdf;
            return FormattableString.Invariant(
                $"This Normal demand is negative {percent:F0}% of the time; a gamma distribution would suit better.");
        }
    }

    /// <summary>
    /// f(x), or P(X = x) for a discrete law. Infinite at 0 for a Gamma or Weibull law whose deviation exceeds its mean.
    /// </summary>
    public double Density(double x) => Checked(x).Density;

    /// <summary>F(x) = P(X ≤ x).</summary>
    public double Cdf(double x) => Checked(x).Cdf;

    /// <summary>1 − F(x), accurate far into the tail.</summary>
    public double Survival(double x) => Checked(x).Survival;

    /// <summary>S(x) = E(X − x)⁺, the expected shortage with x units of stock (2.6).</summary>
    public double Loss(double x) => Checked(x).Loss;

    /// <summary>Θ(x) = E((X − x)⁺)², the expected squared shortage (2.4). It has no factor ½.</summary>
    public double SecondLoss(double x) => Checked(x).SecondLoss;

    /// <summary>E(x − X)⁺, the expected stock left over.</summary>
    public double Surplus(double x) => Checked(x).Surplus;

    /// <summary>The least x with F(x) ≥ <paramref name="probability"/>.</summary>
    public double Quantile(double probability)
    {
        Require.Fraction(probability, "The probability");
        return Invert(probability, 1 - probability);
    }

    /// <summary>Independent draws, the same for the same seed.</summary>
    public double[] Sample(int count, ulong seed)
    {
        Require.AtLeast(count, 0, "The number of draws");
        RandomStream random = new(seed, 0);
        return [.. Enumerable.Range(0, count).Select(_ => Draw(random))];
    }

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant($"{Family}(mean {Mean:G6}, sd {StandardDeviation:G6})");

    /// <summary>Every function at once, from the tail that faces away from the mean.</summary>
    internal Losses At(double x)
    {
        double gap = x - Mean;
        Tail tail = x < Minimum ? default : TailAt(x);
        double first = Math.Max(0, tail.First);
        double second = Math.Max(0, tail.Second);

        // The two sides' second moments add up to E(X − x)².
        double otherSecond = Math.Max(0, (gap * gap) + Variance - second);
        if (gap >= 0)
        {
            return new(
                Density: tail.Density,
                Cdf: 1 - tail.Mass,
                Survival: tail.Mass,
                Loss: first,
                SecondLoss: second,
                Surplus: gap + first,
                SecondSurplus: otherSecond);
        }

        return new(
            Density: tail.Density,
            Cdf: tail.Mass,
            Survival: 1 - tail.Mass,
            Loss: first - gap,
            SecondLoss: otherSecond,
            Surplus: first,
            SecondSurplus: second);
    }

    /// <summary>The newsvendor's cost of a stock x, at a price per unit left over and per unit short.</summary>
    internal double Cost(double x, double overage, double underage)
    {
        Losses at = At(x);
        return (overage * at.Surplus) + (underage * at.Loss);
    }

    /// <summary>
    /// The quantile with mass <paramref name="below"/> under it and <paramref name="above"/> over it, so that either
    /// can be tiny.
    /// </summary>
    internal virtual double Invert(double below, double above)
    {
        double Excess(double x) => below < above ? At(x).Cdf - below : above - At(x).Survival;
        bool aboveMean = Excess(Mean) < 0;
        return aboveMean
            ? Root.From(Excess, Mean, StandardDeviation)
            : Root.From(Excess, Mean, -StandardDeviation, Minimum);
    }

    internal abstract double Draw(RandomStream random);

    /// <summary>Over X > x when x is at or above the mean, and over X ≤ x otherwise.</summary>
    private protected abstract Tail TailAt(double x);

    /// <summary>The density at 0 of a law that starts like x^(shape − 1).</summary>
    private protected static double DensityAtZero(double shape, double scale) => shape switch
    {
        > 1 => 0,
        1 => 1 / scale,
        _ => double.PositiveInfinity,
    };

    private Losses Checked(double x) => At(Require.Finite(x, "The stock level"));
}
