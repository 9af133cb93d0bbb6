namespace Inventory.Models.Demand;

public abstract partial class Distribution
{
    private static readonly double RayleighVariation = Math.Sqrt((4 / Math.PI) - 1);

    /// <summary>The names that <see cref="Named"/> takes.</summary>
    public static IReadOnlyList<string> Families { get; } = ["normal", "lognormal", "gamma", "exponential", "weibull", "rayleigh"];

    /// <summary>The Normal law, not truncated at 0.</summary>
    public static Distribution Normal(double mean, double standardDeviation) => new NormalDistribution(
        Require.NonNegative(mean, "The mean"), Require.Positive(standardDeviation, "The standard deviation"));

    /// <summary>The Log-Normal law with this mean and deviation.</summary>
    public static Distribution LogNormal(double mean, double standardDeviation) =>
        new LogNormalDistribution(mean, Spread(mean, standardDeviation));

    /// <summary>The Gamma law with this mean and deviation: J-shaped once the deviation reaches the mean.</summary>
    public static Distribution Gamma(double mean, double standardDeviation) =>
        new GammaDistribution("gamma", mean, Spread(mean, standardDeviation));

    /// <summary>The Exponential law, whose deviation equals its mean.</summary>
    public static Distribution Exponential(double mean) => new GammaDistribution("exponential", mean, Spread(mean, mean));

    /// <summary>The Weibull law with this mean and deviation: J-shaped once the deviation reaches the mean.</summary>
    public static Distribution Weibull(double mean, double standardDeviation) =>
        new WeibullDistribution("weibull", mean, Spread(mean, standardDeviation), WeibullDistribution.ShapeFor(standardDeviation / mean));

    /// <summary>The Rayleigh law, whose deviation is 0.5227 of its mean.</summary>
    public static Distribution Rayleigh(double mean) => new WeibullDistribution("rayleigh", mean, Spread(mean, RayleighVariation * mean), 2);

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

        return string.Concat(family.Where(char.IsLetterOrDigit)).ToLowerInvariant() switch
        {
            "normal" => Normal(mean, Given()),
            "lognormal" => LogNormal(mean, Given()),
            "gamma" => Gamma(mean, Given()),
            "weibull" => Weibull(mean, Given()),
            "exponential" => Fixed(Exponential(mean)),
            "rayleigh" => Fixed(Rayleigh(mean)),
            _ => throw new ArgumentException($"The distribution is '{family}'; choose one of {string.Join(", ", Families)}."),
        };
    }

    // Outside these limits the closed forms of the skewed laws keep too few digits.
    private static double Spread(double mean, double standardDeviation) =>
        (Require.Positive(mean, "The mean"), Require.Positive(standardDeviation, "The standard deviation") / mean) switch
        {
            (_, < 1e-5) => throw Require.Bad("The standard deviation", standardDeviation, "that is under 1e-5 of the mean, so use the normal distribution"),
            (_, > 100) => throw Require.Bad("The standard deviation", standardDeviation, "give at most 100 times the mean"),
            _ => standardDeviation,
        };
}
