using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.Simulation;

/// <summary>The time from an order to its delivery.</summary>
public sealed class LeadTime
{
    // The share of lead times that may exceed Longest.
    private const double Rarely = 1e-4;

    private readonly Func<RandomStream, double>? drawOnce;

    private LeadTime(Distribution journey, double meanWait = 0)
    {
        Journey = journey;
        MeanWait = meanWait;
    }

    private LeadTime(Func<RandomStream, double> drawOnce, double mean)
        : this(Distribution.Constant(0))
    {
        this.drawOnce = drawOnce;
        MeanOfDraw = mean;
    }

    /// <summary>Delivery at once.</summary>
    public static LeadTime Zero { get; } = Fixed(0);

    /// <summary>The part that is drawn for each order.</summary>
    internal Distribution Journey { get; }

    /// <summary>The mean wait for the next lorry.</summary>
    internal double MeanWait { get; }

    /// <summary>The mean of the part that is drawn once for a whole replication.</summary>
    internal double MeanOfDraw { get; }

    internal bool IsDrawnOnce => drawOnce is not null;

    internal bool IsRandom => IsDrawnOnce || MeanWait > 0 || Journey.StandardDeviation > 0;

    /// <summary>The mean wait and journey.</summary>
    internal double Typical => MeanWait + Journey.Mean;

    /// <summary>A wait and a journey that are seldom exceeded.</summary>
    internal double Longest => (-MeanWait * Math.Log(Rarely)) + Math.Max(0, Journey.Quantile(1 - Rarely));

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

    /// <summary>
    /// One draw serves a whole replication. So no order overtakes, and over the replications lead times keep any law.
    /// </summary>
    internal static LeadTime DrawnOnce(Func<RandomStream, double> draw, double mean) => new(draw, mean);

    internal double DrawForReplication(RandomStream random) => drawOnce is null ? 0 : Math.Max(0, drawOnce(random));
}
