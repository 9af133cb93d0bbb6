using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.Simulation;

/// <summary>The time from an order to its delivery.</summary>
public sealed class LeadTime
{
    // The share of lead times that may exceed Longest.
    private const double Rarely = 1e-4;

    private readonly Distribution journey;

    private LeadTime(Distribution journey, double meanWait = 0)
    {
        this.journey = journey;
        MeanWait = meanWait;
    }

    /// <summary>Delivery at once.</summary>
    public static LeadTime Zero { get; } = Fixed(0);

    /// <summary>The mean wait for the next lorry.</summary>
    internal double MeanWait { get; }

    /// <summary>
    /// Whether one journey time serves a whole replication. Then no order overtakes, and over the replications lead
    /// times keep any law.
    /// </summary>
    internal bool IsDrawnOnce { get; private init; }

    internal bool IsRandom => MeanWait > 0 || journey.StandardDeviation > 0;

    internal double Mean => MeanWait + ToTime(journey.Mean);

    /// <summary>A lead time that is seldom exceeded; 0 if each replication allows for its own.</summary>
    internal double Longest => IsDrawnOnce ? 0 : (-MeanWait * Math.Log(Rarely)) + ToTime(journey.Quantile(1 - Rarely));

    // The journey's law may count something else than time, such as the demand that comes meanwhile.
    private double TimePerUnit { get; init; } = 1;

    private double ExtraUnits { get; init; }

    /// <summary>The same for every order.</summary>
    public static LeadTime Fixed(double time) => new(Distribution.Constant(Require.NonNegative(time, "The lead time")));

    /// <summary>
    /// An independent draw per order. One that would overtake an earlier order arrives with it, so lead times
    /// lengthen if orders overlap.
    /// </summary>
    public static LeadTime Random(Distribution law)
    {
        ArgumentNullException.ThrowIfNull(law);
        return new(law);
    }

    /// <summary>
    /// Lorries leave at random moments, <paramref name="standardDeviation"/> apart on average, and take every waiting
    /// order on a journey of fixed length. No order overtakes, and lead times keep exactly this mean and deviation.
    /// </summary>
    public static LeadTime Sequential(double mean, double standardDeviation)
    {
        Require.NonNegative(standardDeviation, "The deviation of the lead time");
        Require.NonNegative(mean, "The lead time");
        if (standardDeviation > mean)
        {
            throw Require.Bad("The deviation of the lead time", standardDeviation, "give at most the mean");
        }

        return new(Distribution.Constant(mean - standardDeviation), meanWait: standardDeviation);
    }

    /// <summary>The time in which a steady demand takes a random amount, and <paramref name="extra"/> more.</summary>
    internal static LeadTime ToSell(Distribution amount, double extra, double demandRate, bool drawnOnce) =>
        new(amount) { TimePerUnit = 1 / demandRate, ExtraUnits = extra, IsDrawnOnce = drawnOnce };

    internal double DrawJourney(RandomStream random) => ToTime(journey.Draw(random));

    private double ToTime(double units) => (double.MaxNative(0, units) + ExtraUnits) * TimePerUnit;
}
