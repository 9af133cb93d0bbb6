namespace Inventory.Models.Demand;

public abstract partial class Distribution
{
    private static readonly double RayleighVariation = Math.Sqrt((4 / Math.PI) - 1);

    /// <summary>The names that <see cref="Named"/> takes.</summary>
    public static IReadOnlyList<string> Families { get; } = ["normal", "lognormal", "gamma", "exponential", "weibull", "rayleigh", "poisson", "negative-binomial"];

    /// <summary>A value known for certain. The continuous families give this when their deviation is 0.</summary>
    public static Distribution Constant(double value) => EmpiricalDistribution.Of("constant", [(Require.NonNegative(value, "The mean"), 1)]);

    /// <summary>The Normal law, not truncated at 0.</summary>
    public static Distribution Normal(double mean, double standardDeviation) => Require.NonNegative(standardDeviation, "The standard deviation") == 0
        ? Constant(mean)
        : new NormalDistribution(Require.NonNegative(mean, "The mean"), Require.Positive(standardDeviation, "The standard deviation"));

    /// <summary>The Log-Normal law with this mean and deviation.</summary>
    public static Distribution LogNormal(double mean, double standardDeviation) =>
        IsRandom(mean, standardDeviation) ? new LogNormalDistribution(mean, standardDeviation) : Constant(mean);

    /// <summary>The Gamma law with this mean and deviation: J-shaped once the deviation reaches the mean.</summary>
    public static Distribution Gamma(double mean, double standardDeviation) =>
        IsRandom(mean, standardDeviation) ? new GammaDistribution("gamma", mean, standardDeviation) : Constant(mean);

    /// <summary>The Exponential law, whose deviation equals its mean.</summary>
    public static Distribution Exponential(double mean) => IsRandom(mean, mean) ? new GammaDistribution("exponential", mean, mean) : Constant(mean);

    /// <summary>The Weibull law with this mean and deviation: J-shaped once the deviation reaches the mean.</summary>
    public static Distribution Weibull(double mean, double standardDeviation) => IsRandom(mean, standardDeviation)
        ? new WeibullDistribution("weibull", mean, standardDeviation, WeibullDistribution.ShapeFor(standardDeviation / mean))
        : Constant(mean);

    /// <summary>The Rayleigh law, whose deviation is 0.5227 of its mean.</summary>
    public static Distribution Rayleigh(double mean) =>
        IsRandom(mean, RayleighVariation * mean) ? new WeibullDistribution("rayleigh", mean, RayleighVariation * mean, 2) : Constant(mean);

    /// <summary>The Poisson law, whose variance equals its mean.</summary>
    public static Distribution Poisson(double mean) => new CountDistribution(Countable(mean), 1);

    /// <summary>The negative binomial law, for whole units whose variance is at least their mean.</summary>
    public static Distribution NegativeBinomial(double mean, double standardDeviation)
    {
        if (Require.NonNegative(standardDeviation, "The standard deviation") == 0)
        {
            return Constant(mean);
        }

        return (standardDeviation * standardDeviation / Countable(Require.Positive(mean, "The mean"))) switch
        {
            < 0.999 => throw Require.Bad("The standard deviation", standardDeviation, FormattableString.Invariant(
                $"a negative binomial with this mean needs at least {Math.Sqrt(mean):G6}, so choose poisson or gamma")),
            < 1 + 1e-9 => Poisson(mean),
            var dispersion when standardDeviation <= 1000 * mean || dispersion < 1000 => new CountDistribution(mean, dispersion),
            _ => throw Require.Bad("The standard deviation", standardDeviation, "give at most 1000 times the mean"),
        };
    }

    /// <summary>Observed values, none of them negative, all equally likely.</summary>
    public static Distribution Empirical(IEnumerable<double> observations) => Empirical(observations.Select(value => (value, 1.0)));

    /// <summary>Values, none of them negative, with probabilities in proportion to their weights.</summary>
    public static Distribution Empirical(IEnumerable<(double Value, double Weight)> weighted) => EmpiricalDistribution.Of(
        "empirical", weighted.Select(item => (Require.NonNegative(item.Value, "An observed value"), Require.NonNegative(item.Weight, "A weight"))));

    /// <summary>
    /// A law by the name of its family, in any letter case. Where the mean fixes the deviation, leave the
    /// deviation out or give it to within 1%.
    /// </summary>
    public static Distribution Named(string family, double mean, double? standardDeviation = null)
    {
        ArgumentNullException.ThrowIfNull(family);
        double Given() => standardDeviation ?? throw new ArgumentException($"The {family} distribution needs a standard deviation; give one.");
        Distribution Fixed(Distribution law) =>
            standardDeviation is not { } given || Math.Abs(given - law.StandardDeviation) <= 0.01 * law.StandardDeviation
                ? law
                : throw Require.Bad("The standard deviation", given, FormattableString.Invariant(
                    $"the {law.Family} distribution with this mean has {law.StandardDeviation:G6}, so leave it out or choose another distribution"));

        return Key(family) switch
        {
            "normal" => Normal(mean, Given()),
            "lognormal" => LogNormal(mean, Given()),
            "gamma" => Gamma(mean, Given()),
            "weibull" => Weibull(mean, Given()),
            "exponential" => Fixed(Exponential(mean)),
            "rayleigh" => Fixed(Rayleigh(mean)),
            "poisson" => Fixed(Poisson(mean)),
            "negative-binomial" or "negativebinomial" => NegativeBinomial(mean, Given()),
            _ => throw new ArgumentException($"The distribution is '{family}'; choose one of {string.Join(", ", Families)}."),
        };
    }

    internal static string Key(string family) => family.AsSpan().IndexOfAnyExceptInRange('a', 'z') < 0 || family == "negative-binomial" ? family : string.Concat(family.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static double Countable(double mean) =>
        Require.NonNegative(mean, "The mean") <= 1e12 ? mean : throw Require.Bad("The mean", mean, "above 1e12 units, use a continuous distribution");

    // Outside these limits the closed forms of the skewed laws keep too few digits.
    private static bool IsRandom(double mean, double standardDeviation) =>
        Require.NonNegative(mean, "The mean") >= 0 && Require.NonNegative(standardDeviation, "The standard deviation") > 0
        && (Require.Positive(standardDeviation, "The standard deviation") / Require.Positive(mean, "The mean")) switch
        {
            < 1e-5 => throw Require.Bad("The standard deviation", standardDeviation, "that is under 1e-5 of the mean, so give 0 or use the normal distribution"),
            > 100 => throw Require.Bad("The standard deviation", standardDeviation, "give at most 100 times the mean"),
            _ => true,
        };
}
