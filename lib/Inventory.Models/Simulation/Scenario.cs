using Inventory.Models.Demand;

namespace Inventory.Models.Simulation;

/// <summary>The time from an order to its delivery.</summary>
public sealed class LeadTime
{
    private LeadTime(Distribution law, double meanWait = 0) => (Law, MeanWait) = (law, meanWait);

    /// <summary>Delivery at once.</summary>
    public static LeadTime Zero { get; } = Fixed(0);

    internal Distribution Law { get; }

    internal double MeanWait { get; }

    /// <summary>The same for every order.</summary>
    public static LeadTime Fixed(double time) => new(Distribution.Constant(Require.NonNegative(time, "The lead time")));

    /// <summary>An independent draw per order. One that would overtake an earlier order arrives with it, so lead times lengthen if orders overlap.</summary>
    public static LeadTime Random(Distribution law) => new(law ?? throw new ArgumentNullException(nameof(law)));

    /// <summary>
    /// Lorries leave at random moments, <paramref name="standardDeviation"/> apart on average, and take every waiting order on
    /// a journey of fixed length. No order overtakes, and lead times keep exactly this mean and deviation.
    /// </summary>
    public static LeadTime Sequential(double mean, double standardDeviation) =>
        Require.NonNegative(standardDeviation, "The deviation of the lead time") <= Require.NonNegative(mean, "The lead time")
            ? new(Distribution.Constant(mean - standardDeviation), standardDeviation)
            : throw Require.Bad("The deviation of the lead time", standardDeviation, "give at most the mean");
}

/// <summary>What a customer does who finds too little stock. They always take what there is.</summary>
public sealed class UnmetDemand
{
    private UnmetDemand(double waits) => Waits = waits;

    /// <summary>The rest waits for a delivery.</summary>
    public static UnmetDemand Backordered { get; } = new(1);

    /// <summary>The rest is lost.</summary>
    public static UnmetDemand Lost { get; } = new(0);

    internal double Waits { get; }

    /// <summary>Each customer waits with this probability.</summary>
    public static UnmetDemand Mixed(double backorderedShare) => new(Require.Share(backorderedShare, "The backordered share"));
}

/// <summary>The prices of what happens in a simulation. Each is 0 unless given.</summary>
/// <param name="Order">Per order.</param>
/// <param name="Holding">Per unit on hand per time.</param>
/// <param name="Shortage">Per unit not met from stock, whether it waits or is lost.</param>
/// <param name="Backorder">Per unit on backorder per time.</param>
/// <param name="Stockout">Per delivery that ends a shortage.</param>
/// <param name="LostSale">Per unit lost, on top of <paramref name="Shortage"/>.</param>
/// <param name="Review">Per periodic review.</param>
/// <param name="Perishing">Per unit that perishes.</param>
public sealed record Costs(
    double Order = 0, double Holding = 0, double Shortage = 0, double Backorder = 0, double Stockout = 0, double LostSale = 0, double Review = 0, double Perishing = 0);

/// <summary>A system to simulate. Scenarios with one seed see the same demands, whatever their policies: common random numbers.</summary>
/// <param name="Policy">When to order and how much.</param>
/// <param name="Demand">The customers.</param>
/// <param name="LeadTime">The supplier.</param>
/// <param name="Horizon">The time measured in each replication, after the warm-up.</param>
/// <param name="Seed">Fixes every random draw.</param>
public sealed record Scenario(Policy Policy, DemandProcess Demand, LeadTime LeadTime, double Horizon, ulong Seed)
{
    /// <summary>By default unmet demand waits.</summary>
    public UnmetDemand Unmet { get; init; } = UnmetDemand.Backordered;

    /// <summary>By default stock keeps for ever.</summary>
    public ShelfLife? ShelfLife { get; init; }

    /// <summary>The prices.</summary>
    public Costs Costs { get; init; } = new();

    /// <summary>The net stock at time 0; negative for a backlog. Nothing is on order.</summary>
    public double InitialStock { get; init; }

    /// <summary>The time that is run but not measured; a tenth of the horizon unless given.</summary>
    public double? WarmUp { get; init; }

    /// <summary>The independent runs behind each interval. With 1, the run is cut into 20 batches that stand in for them.</summary>
    public int Replications { get; init; } = 20;

    internal double WarmUpTime => WarmUp ?? Horizon / 10;

    internal Scenario Checked(double mostEvents)
    {
        ArgumentNullException.ThrowIfNull(Policy);
        ArgumentNullException.ThrowIfNull(Demand);
        ArgumentNullException.ThrowIfNull(LeadTime);
        ArgumentNullException.ThrowIfNull(Unmet);
        Require.Finite(InitialStock, "The initial stock");
        Array.ForEach([Costs.Order, Costs.Holding, Costs.Shortage, Costs.Backorder, Costs.Stockout, Costs.LostSale, Costs.Review, Costs.Perishing], cost => Require.NonNegative(cost, "A cost"));
        double reviews = Require.NonNegative(Policy.ReviewInterval, "The review interval") > 0 ? 1 / Policy.ReviewInterval : 0;
        double time = (Require.Positive(Horizon, "The horizon") + Require.NonNegative(WarmUpTime, "The warm-up")) * Require.AtLeast(Replications, 1, "The number of replications");
        double events = time * (Demand.EventRate + reviews + (1 / (ShelfLife?.Life ?? double.PositiveInfinity)));
        return events <= mostEvents
            ? this
            : throw Require.Bad("The horizon", Horizon, FormattableString.Invariant($"that makes about {events:G2} events and the limit is {mostEvents:G2}, so shorten it"));
    }
}
