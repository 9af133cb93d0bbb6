using static System.FormattableString;

namespace Inventory.Models.Demand;

public abstract partial class Distribution
{
    private const string MeanName = "The mean";
    private const string DeviationName = "The standard deviation";

    // Outside these ratios of deviation to mean, the closed forms of the skewed laws keep too few digits.
    private const double LeastVariation = 1e-5;
    internal const double MostVariation = 100;

    // A count's dispersion is its variance over its mean. Between these two it is a Poisson's 1, given roughly.
    private const double LeastDispersion = 0.999;
    private const double MostPoissonDispersion = 1 + 1e-9;

    // A count is refused only if it passes both, since a rare sale has a large variation and a small dispersion.
    private const double MostCountVariation = 1000;
    private const double MostCountDispersion = 1000;
    private const double LargestCountMean = 1e12;

    // How far, as a share, a given deviation may be from the one that the mean fixes.
    private const double FixedDeviationSlack = 0.01;

    private static readonly double RayleighVariation = Math.Sqrt((4 / Math.PI) - 1);

    /// <summary>The names that <see cref="Named"/> takes.</summary>
    public static IReadOnlyList<string> Families { get; } =
        ["normal", "lognormal", "gamma", "exponential", "weibull", "rayleigh", "poisson", "negative-binomial"];

    /// <summary>A value known for certain. The continuous families give this when their deviation is 0.</summary>
    public static Distribution Constant(double value)
    {
        Require.NonNegative(value, MeanName);
        return EmpiricalDistribution.Of("constant", [(value, 1)]);
    }

    /// <summary>The Normal law, not truncated at 0.</summary>
    public static Distribution Normal(double mean, double standardDeviation)
    {
        Require.NonNegative(standardDeviation, DeviationName);
        if (standardDeviation == 0)
        {
            return Constant(mean);
        }

        Require.NonNegative(mean, MeanName);
        Require.Positive(standardDeviation, DeviationName);
        return new NormalDistribution(mean, standardDeviation);
    }

    /// <summary>The Log-Normal law with this mean and deviation.</summary>
    public static Distribution LogNormal(double mean, double standardDeviation)
    {
        CheckSkewed(mean, standardDeviation);
        return standardDeviation == 0 ? Constant(mean) : new LogNormalDistribution(mean, standardDeviation);
    }

    /// <summary>The Gamma law with this mean and deviation: J-shaped once the deviation reaches the mean.</summary>
    public static Distribution Gamma(double mean, double standardDeviation)
    {
        CheckSkewed(mean, standardDeviation);
        return standardDeviation == 0 ? Constant(mean) : new GammaDistribution("gamma", mean, standardDeviation);
    }

    /// <summary>The Exponential law, whose deviation equals its mean.</summary>
    public static Distribution Exponential(double mean)
    {
        CheckSkewed(mean, mean);
        return mean == 0 ? Constant(mean) : new GammaDistribution("exponential", mean, mean);
    }

    /// <summary>The Weibull law with this mean and deviation: J-shaped once the deviation reaches the mean.</summary>
    public static Distribution Weibull(double mean, double standardDeviation)
    {
        CheckSkewed(mean, standardDeviation);
        if (standardDeviation == 0)
        {
            return Constant(mean);
        }

        double shape = WeibullDistribution.ShapeFor(standardDeviation / mean);
        return new WeibullDistribution("weibull", mean, standardDeviation, shape);
    }

    /// <summary>The Rayleigh law, whose deviation is 0.5227 of its mean.</summary>
    public static Distribution Rayleigh(double mean)
    {
        double deviation = RayleighVariation * mean;
        CheckSkewed(mean, deviation);
        return deviation == 0 ? Constant(mean) : new WeibullDistribution("rayleigh", mean, deviation, shape: 2);
    }

    /// <summary>The Poisson law, whose variance equals its mean.</summary>
    public static Distribution Poisson(double mean)
    {
        CheckCountable(mean);
        return new CountDistribution(mean, dispersion: 1);
    }

    /// <summary>The negative binomial law, for whole units whose variance is at least their mean.</summary>
    public static Distribution NegativeBinomial(double mean, double standardDeviation)
    {
        Require.NonNegative(standardDeviation, DeviationName);
        if (standardDeviation == 0)
        {
            return Constant(mean);
        }

        Require.Positive(mean, MeanName);
        CheckCountable(mean);
        double dispersion = standardDeviation * standardDeviation / mean;
        if (dispersion < LeastDispersion)
        {
            string need = Invariant($"a negative binomial with this mean needs at least {Math.Sqrt(mean):G6}");
            throw Require.Bad(DeviationName, standardDeviation, $"{need}, so choose poisson or gamma");
        }

        if (standardDeviation > MostCountVariation * mean && dispersion >= MostCountDispersion)
        {
            throw Require.Bad(DeviationName, standardDeviation, "give at most 1000 times the mean");
        }

        return dispersion < MostPoissonDispersion ? Poisson(mean) : new CountDistribution(mean, dispersion);
    }

    /// <summary>Observed values, none of them negative, all equally likely.</summary>
    public static Distribution Empirical(IEnumerable<double> observations) =>
        Empirical(observations.Select(value => (value, 1.0)));

    /// <summary>Values, none of them negative, with probabilities in proportion to their weights.</summary>
    public static Distribution Empirical(IEnumerable<(double Value, double Weight)> weighted)
    {
        static (double, double) CheckedItem((double Value, double Weight) item)
        {
            Require.NonNegative(item.Value, "An observed value");
            Require.NonNegative(item.Weight, "A weight");
            return item;
        }

        return EmpiricalDistribution.Of("empirical", weighted.Select(CheckedItem));
    }

    /// <summary>
    /// A law by the name of its family, in any letter case. Where the mean fixes the deviation, leave the
    /// deviation out or give it to within 1%.
    /// </summary>
    public static Distribution Named(string family, double mean, double? standardDeviation = null)
    {
        ArgumentNullException.ThrowIfNull(family);
        return Key(family) switch
        {
            "normal" => Normal(mean, Needed(standardDeviation, family)),
            "lognormal" => LogNormal(mean, Needed(standardDeviation, family)),
            "gamma" => Gamma(mean, Needed(standardDeviation, family)),
            "weibull" => Weibull(mean, Needed(standardDeviation, family)),
            "exponential" => Exponential(mean).Confirming(standardDeviation),
            "rayleigh" => Rayleigh(mean).Confirming(standardDeviation),
            "poisson" => Poisson(mean).Confirming(standardDeviation),
            "negative-binomial" or "negativebinomial" => NegativeBinomial(mean, Needed(standardDeviation, family)),
            _ => throw new ArgumentException(
                $"The distribution is '{family}'; choose one of {string.Join(", ", Families)}."),
        };
    }

    /// <summary>
    /// A family's name in lower case, without spaces or marks. A name from <see cref="Families"/> stays as it is,
    /// and costs no allocation.
    /// </summary>
    internal static string Key(string family)
    {
        bool isPlain = !family.AsSpan().ContainsAnyExceptInRange('a', 'z') || family == "negative-binomial";
        return isPlain ? family : string.Concat(family.Where(char.IsLetterOrDigit)).ToLowerInvariant();
    }

    /// <summary>Whether a figure is this law's deviation, to within 1%.</summary>
    internal bool HasDeviation(double given) =>
        Math.Abs(given - StandardDeviation) <= FixedDeviationSlack * StandardDeviation;

    // This law, whose mean fixes its deviation, unless the deviation given contradicts it.
    private Distribution Confirming(double? standardDeviation)
    {
        if (standardDeviation is { } given && !HasDeviation(given))
        {
            string fact = Invariant($"the {Family} distribution with this mean has {StandardDeviation:G6}");
            throw Require.Bad(DeviationName, given, $"{fact}, so leave it out or choose another distribution");
        }

        return this;
    }

    private static double Needed(double? standardDeviation, string family)
    {
        if (standardDeviation is null)
        {
            throw new ArgumentException($"The {family} distribution needs a standard deviation; give one.");
        }

        return standardDeviation.Value;
    }

    private static void CheckCountable(double mean)
    {
        Require.NonNegative(mean, MeanName);
        if (mean > LargestCountMean)
        {
            throw Require.Bad(MeanName, mean, "above 1e12 units, use a continuous distribution");
        }
    }

    private static void CheckSkewed(double mean, double standardDeviation)
    {
        Require.NonNegative(mean, MeanName);
        Require.NonNegative(standardDeviation, DeviationName);
        if (standardDeviation == 0)
        {
            return;
        }

        Require.Positive(standardDeviation, DeviationName);
        Require.Positive(mean, MeanName);
        double variation = standardDeviation / mean;
        if (variation < LeastVariation)
        {
            throw Require.Bad(
                DeviationName,
                standardDeviation,
                "that is under 1e-5 of the mean, so give 0 or use the normal distribution");
        }

        // Multiplying, as a caller would, lets exactly 100 times the mean pass.
        if (standardDeviation > MostVariation * mean)
        {
            throw Require.Bad(DeviationName, standardDeviation, "give at most 100 times the mean");
        }
    }
}
