namespace Inventory.Models.Demand;

/// <summary>
/// Demand that is independent from one time to the next, from which the demand over any span follows.
/// </summary>
/// <param name="Family">
/// A name from <see cref="Distribution.Families"/>. Sums of normal, gamma, poisson and negative-binomial demand stay
/// in their family; for the others only the first two moments are right.
/// </param>
/// <param name="Rate">The mean demand in one unit of time.</param>
/// <param name="Deviation">The standard deviation of the demand in one unit of time.</param>
public sealed record StationaryDemand(string Family, double Rate, double Deviation)
{
    /// <summary>Single units that arrive at random.</summary>
    public static StationaryDemand Poisson(double rate) => new("poisson", Require.Positive(rate, "The demand rate"), Math.Sqrt(rate));

    /// <summary>
    /// The demand in a span of time. If the span is random, the variance gains (rate × its deviation)²; the result then
    /// matches two moments only, and presumes that orders do not overtake each other.
    /// </summary>
    public Distribution Over(double time, double timeDeviation = 0)
    {
        double mean = Require.NonNegative(Rate, "The demand rate") * Require.NonNegative(time, "The length of time");
        double deviation = double.Hypot(Require.NonNegative(Deviation, "The deviation of demand") * Math.Sqrt(time), Rate * Require.NonNegative(timeDeviation, "The deviation of the time"));
        return Distribution.Named(timeDeviation > 0 && Distribution.Key(Family) == "poisson" ? "negative-binomial" : Family, mean, deviation);
    }
}
