namespace Inventory.Models.Simulation;

/// <summary>Long-run averages after the warm-up, each with its confidence interval. Costs and rates are per time.</summary>
public sealed class SimulationResult
{
    private readonly Totals[] samples;
    private readonly Costs costs;

    internal SimulationResult(Totals[] samples, Costs costs) => (this.samples, this.costs) = (samples, costs);

    /// <summary>The sum of the four kinds of cost.</summary>
    public Estimate Cost => PerTime(Total);

    /// <summary>Orders and reviews.</summary>
    public Estimate OrderingCost => PerTime(Ordering);

    /// <summary>Stock on hand.</summary>
    public Estimate HoldingCost => MeanStock.Times(costs.Holding);

    /// <summary>Every charge for running short.</summary>
    public Estimate ShortageCost => PerTime(Shortage);

    /// <summary>Stock that perishes.</summary>
    public Estimate PerishingCost => PerishingRate.Times(costs.Perishing);

    /// <summary>Units on hand.</summary>
    public Estimate MeanStock => PerTime(sample => sample.StockArea);

    /// <summary>Units on backorder.</summary>
    public Estimate MeanBacklog => PerTime(sample => sample.BacklogArea);

    /// <summary>Orders placed.</summary>
    public Estimate OrderRate => PerTime(sample => sample.Orders);

    /// <summary>Units demanded.</summary>
    public Estimate DemandRate => PerTime(sample => sample.Demanded);

    /// <summary>Units that perish.</summary>
    public Estimate PerishingRate => PerTime(sample => sample.Perished);

    /// <summary>The share of <i>deliveries</i> that find no backlog and no sale lost since the last one. With no delivery, 1 if all demand was met and else 0.</summary>
    public Estimate CycleService => Ratio(sample => sample.Deliveries - sample.Stockouts, sample => sample.Deliveries, samples.All(sample => sample.Unmet == 0) ? 1 : 0);

    /// <summary>The share of <i>demand</i> met from stock at once; 1 if there was none.</summary>
    public Estimate FillRate => Ratio(sample => sample.Demanded - sample.Unmet, sample => sample.Demanded, 1);

    /// <summary>The share of <i>time</i> with stock on hand.</summary>
    public Estimate ReadyRate => PerTime(sample => sample.TimeInStock);

    /// <summary>The share of demand that is lost.</summary>
    public Estimate LostFraction => Ratio(sample => sample.Lost, sample => sample.Demanded, 0);

    /// <summary>This cost less another's, replication by replication. With one seed for both, most of the noise cancels.</summary>
    public Estimate CostOver(SimulationResult other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return other.samples.Length == samples.Length
            ? Estimate.Mean(samples.Zip(other.samples, (mine, theirs) => (Total(mine) / mine.Time) - (other.Total(theirs) / theirs.Time)))
            : throw Require.Bad("The other result's number of replications", other.samples.Length, $"run both with {samples.Length}");
    }

    /// <inheritdoc/>
    public override string ToString() => $"cost {Cost}, stock {MeanStock}, fill rate {FillRate}";

    private double Ordering(Totals sample) => (costs.Order * sample.Orders) + (costs.Review * sample.Reviews);

    private double Shortage(Totals sample) =>
        (costs.Shortage * sample.Unmet) + (costs.Backorder * sample.BacklogArea) + (costs.Stockout * sample.Stockouts) + (costs.LostSale * sample.Lost);

    private double Total(Totals sample) => Ordering(sample) + (costs.Holding * sample.StockArea) + Shortage(sample) + (costs.Perishing * sample.Perished);

    private Estimate PerTime(Func<Totals, double> amount) => Ratio(amount, sample => sample.Time, 0);

    private Estimate Ratio(Func<Totals, double> top, Func<Totals, double> bottom, double ifEmpty) => Estimate.Ratio([.. samples.Select(top)], [.. samples.Select(bottom)], ifEmpty);
}
