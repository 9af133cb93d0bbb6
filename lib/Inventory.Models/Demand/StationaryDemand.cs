using static System.FormattableString;

namespace Inventory.Models.Demand;

/// <summary>
/// Demand that is independent from one time to the next, from which the demand over any span follows.
/// </summary>
/// <param name="Family">
/// A name from <see cref="Distribution.Families"/>. Sums of normal, gamma, poisson and negative-binomial demand stay
/// in their family, and sums of exponential demand are gamma. For the others only the first two moments are right,
/// and a weibull stands for a sum of rayleigh demand.
/// </param>
/// <param name="Rate">The mean demand in one unit of time.</param>
/// <param name="Deviation">
/// The standard deviation of the demand in one unit of time. Where the rate fixes it, give it to within 1%.
/// </param>
public sealed record StationaryDemand(string Family, double Rate, double Deviation)
{
    /// <summary>Single units that arrive at random.</summary>
    public static StationaryDemand Poisson(double rate)
    {
        Require.Positive(rate, "The demand rate");
        return new("poisson", rate, Math.Sqrt(rate));
    }

    /// <summary>
    /// The demand in a span of time. If the span is random, the variance gains (rate × its deviation)²; the result
    /// then matches two moments only, and presumes that orders do not overtake each other. Poisson demand over a
    /// random span is negative binomial.
    /// </summary>
    public Distribution Over(double time, double timeDeviation = 0)
    {
        Require.NonNegative(Rate, "The demand rate");
        Require.NonNegative(time, "The length of time");
        Require.NonNegative(Deviation, "The deviation of demand");
        Require.NonNegative(timeDeviation, "The deviation of the time");
        string key = Distribution.Key(Family);
        string? widerFamily = WiderFamily(key, time, timeDeviation);
        double mean = Rate * time;
        double unitDeviation = widerFamily is null ? Deviation : SettledDeviation(key, time, timeDeviation);
        double deviation = SpanDeviation(unitDeviation, time, timeDeviation);
        if (key != "normal" && time == 0 && deviation > 0)
        {
            throw Require.Bad("The deviation of the time", timeDeviation, "a span of 0 cannot vary, so give 0");
        }

        bool isSkewed = key is "lognormal" or "gamma" or "exponential" or "weibull" or "rayleigh";
        bool unitFits = unitDeviation <= Distribution.MostVariation * Rate;
        if (isSkewed && unitFits && deviation > Distribution.MostVariation * mean)
        {
            string fact = Invariant($"over it the {key} demand has a deviation of {deviation / mean:G4} means");
            throw Require.Bad("The length of time", time, $"{fact}, and the limit is 100, so give a longer one");
        }

        return Distribution.Named(widerFamily ?? Family, mean, deviation);
    }

    // A family whose mean fixes its deviation cannot follow every span, so the family that contains it takes over.
    private static string? WiderFamily(string key, double time, double timeDeviation)
    {
        bool isRandom = timeDeviation > 0;
        bool isOneUnit = time == 1 && !isRandom;
        return key switch
        {
            "poisson" when isRandom => "negative-binomial",
            "exponential" when !isOneUnit => "gamma",
            "rayleigh" when !isOneUnit => "weibull",
            _ => null,
        };
    }

    private double SpanDeviation(double unitDeviation, double time, double timeDeviation) =>
        double.Hypot(unitDeviation * Math.Sqrt(time), Rate * timeDeviation);

    // The deviation in one unit of time, for a family whose mean fixes it. A rough figure gives way to the exact one.
    private double SettledDeviation(string key, double time, double timeDeviation)
    {
        Distribution oneUnit = Distribution.Named(Family, Rate);
        if (oneUnit.HasDeviation(Deviation))
        {
            return oneUnit.StandardDeviation;
        }

        // Any other figure stands if it makes the span itself a member of the family, or of the negative binomials.
        double spanDeviation = SpanDeviation(Deviation, time, timeDeviation);
        if (key == "poisson" || Distribution.Named(Family, Rate * time).HasDeviation(spanDeviation))
        {
            return Deviation;
        }

        string fact = Invariant($"{key} demand at this rate has {oneUnit.StandardDeviation:G6}");
        throw Require.Bad("The deviation of demand", Deviation, $"{fact}, so give that or choose another distribution");
    }
}
