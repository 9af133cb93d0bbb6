using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Numerics;
using Inventory.Models.PeriodicReview;
using Inventory.Models.Simulation;

namespace Inventory.Models.CompoundDemand;

/// <summary>
/// One item on which every policy family has an exact optimum. Customers come at random and take 1, 2, 3 … units with the
/// logarithmic law, which makes the demand of any span negative binomial. Unmet demand waits, and reviews are free.
/// </summary>
/// <param name="DemandRate">Units per time.</param>
/// <param name="Dispersion">The variance of demand over its mean, up to 1000. With 1, each customer takes one unit.</param>
/// <param name="LeadTime">L.</param>
/// <param name="OrderCost">K.</param>
/// <param name="HoldingCost">h, per unit per time.</param>
/// <param name="BackorderCost">p, per unit per time.</param>
public sealed record CompoundPoissonItem(double DemandRate, double Dispersion, double LeadTime, double OrderCost, double HoldingCost, double BackorderCost)
{
    /// <summary>The number of units that a customer takes.</summary>
    public Distribution Size => Distribution.Empirical(Checked().Dispersion == 1
        ? [(1, 1)]
        : Enumerable.Range(1, (int)(36 * Dispersion)).Select(units => ((double)units, Math.Pow(1 - (1 / Dispersion), units) / units)));

    /// <summary>The demand in a span of time.</summary>
    public Distribution Over(double time) => Distribution.NegativeBinomial(DemandRate * time, Math.Sqrt(Dispersion * DemandRate * time));

    /// <summary>The best (s,S), or with a review interval the best (T,s,S).</summary>
    public WholePolicy BestSs(double reviewInterval = 0)
    {
        // Under continuous review, a period runs from one customer to the next.
        Func<int, double> rate = CostRate(reviewInterval);
        Distribution step = reviewInterval > 0 ? Over(reviewInterval) : Size;
        double period = reviewInterval > 0 ? reviewInterval : step.Mean / DemandRate;
        return new ZhengFedergruen(units => step.Density(units), rate, OrderCost / period).Optimize(Lowest(rate));
    }

    /// <summary>The best (Q,R), which pays for each batch, or with a review interval the best (r,nQ,T), which pays once a review.</summary>
    public WholePolicy BestBatches(double reviewInterval = 0)
    {
        Func<int, double> rate = CostRate(reviewInterval);
        Distribution between = Over(reviewInterval);
        int high = Lowest(rate), low = high;
        WholePolicy best = new(0, 0, double.PositiveInfinity);

        // The best Q positions are the Q cheapest, and their mean rate alone bounds every larger batch.
        for (double total = rate(low), batch = 1; total / batch < best.Cost; batch++, total += rate(low - 1) < rate(high + 1) ? rate(--low) : rate(++high))
        {
            double orders = reviewInterval > 0 ? PositionAverages.Over(between, 0, batch, between.At(0)).Unfilled / reviewInterval : DemandRate / batch;
            double cost = (OrderCost * orders) + (total / batch);
            best = cost < best.Cost ? new(low - 1, high, cost) : best;
        }

        return best;
    }

    /// <summary>The best (T,S) for a review interval. A review that finds no demand places no order.</summary>
    public WholePolicy BestOrderUpTo(double reviewInterval)
    {
        Func<int, double> rate = CostRate(Require.Positive(reviewInterval, "The review interval"));
        int level = Lowest(rate);
        return new(level - 1, level, rate(level) + (OrderCost * Over(reviewInterval).Survival(0) / reviewInterval));
    }

    /// <summary>This item under any policy, ready for the simulator, with so many customers over all replications.</summary>
    public Scenario Scenario(Policy policy, ulong seed, double customers = 1e6)
    {
        Distribution size = Size;
        double gap = size.Mean / DemandRate;
        return new(policy, DemandProcess.Renewal(Distribution.Exponential(gap), size), Simulation.LeadTime.Fixed(LeadTime), customers * gap / 20, seed)
        {
            Costs = new(OrderCost, HoldingCost, Backorder: BackorderCost),
        };
    }

    private CompoundPoissonItem Checked()
    {
        double units = Require.Positive(DemandRate, "The demand rate") * Require.NonNegative(LeadTime, "The lead time");
        double batch = Math.Sqrt(2 * Require.NonNegative(OrderCost, "The order cost") * DemandRate
            * ((1 / Require.Positive(HoldingCost, "The holding cost")) + (1 / Require.Positive(BackorderCost, "The backorder cost"))));
        return Dispersion is not (>= 1 and <= 1000) ? throw Require.Bad("The dispersion", Dispersion, "give a variance-to-mean ratio from 1 to 1000")
            : units > 1e6 || batch > 5000 ? throw Require.Bad("The demand rate", DemandRate, "count in larger units, so that a lead time takes under 1e6 and a batch under 5000")
            : this;
    }

    private int Lowest(Func<int, double> rate) => (int)Root.FirstWhole(y => rate((int)y + 1) >= rate((int)y), Math.Round(DemandRate * LeadTime), 1, 0);

    // G(y): the holding and backorder cost per time that a position of y brings about from L to L + T later.
    private Func<int, double> CostRate(double reviewInterval)
    {
        double units = Checked().DemandRate * Require.NonNegative(reviewInterval, "The review interval");
        int panels = units <= 1e4 ? 1 + (int)(units / (6 * Math.Sqrt(Dispersion + (DemandRate * LeadTime)))) : throw Require.Bad("The review interval", reviewInterval, "give one with under 10000 units of demand");
        (Distribution Demand, double Weight)[] moments = reviewInterval == 0
            ? [(Over(LeadTime), 1)]
            : [.. from panel in Enumerable.Range(0, panels) from rule in Quadrature.Rule(16) select (Over(LeadTime + (reviewInterval * (panel + rule.Node) / panels)), rule.Weight / panels)];
        Dictionary<int, double> known = [];
        return position => known.TryGetValue(position, out double cost) ? cost : known[position] = moments.Sum(moment => moment.Weight * moment.Demand.Cost(position, HoldingCost, BackorderCost));
    }
}
