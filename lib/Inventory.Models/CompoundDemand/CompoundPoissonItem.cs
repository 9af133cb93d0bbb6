using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Numerics;
using Inventory.Models.PeriodicReview;
using Inventory.Models.Simulation;

namespace Inventory.Models.CompoundDemand;

/// <summary>
/// One item on which every policy family has an exact optimum. Customers come at random and take 1, 2, 3 … units with
/// the logarithmic law, which makes the demand of any span negative binomial. Unmet demand waits, and reviews are free.
/// </summary>
/// <param name="DemandRate">Units per time.</param>
/// <param name="Dispersion">
/// The variance of demand over its mean, up to 1000. With 1, each customer takes one unit.
/// </param>
/// <param name="LeadTime">L.</param>
/// <param name="OrderCost">K.</param>
/// <param name="HoldingCost">h, per unit per time.</param>
/// <param name="BackorderCost">p, per unit per time.</param>
public sealed record CompoundPoissonItem(
    double DemandRate, double Dispersion, double LeadTime, double OrderCost, double HoldingCost, double BackorderCost)
    : IInventoryModel<WholePolicy>
{
    private const double LargestDispersion = 1000;
    private const double MostUnitsInALeadTime = 1e6;
    private const double MostUnitsInAnInterval = 1e4;
    private const double LargestBatch = 5000;
    private const double LargestEvaluatedBatch = 1e6;

    // Sizes beyond this many times the dispersion have a chance below e⁻³⁶, which is lost in rounding.
    private const double DispersionsInTheLargestSize = 36;

    // The quadrature over a review interval.
    private const double DeviationsInAPanel = 6;
    private const int NodesInAPanel = 16;

    /// <summary>The number of units that a customer takes.</summary>
    public Distribution Size
    {
        get
        {
            Check();
            if (Dispersion == 1)
            {
                return Distribution.Empirical([(1, 1)]);
            }

            double decay = 1 - (1 / Dispersion);
            IEnumerable<int> sizes = Enumerable.Range(1, (int)(DispersionsInTheLargestSize * Dispersion));
            return Distribution.Empirical(sizes.Select(units => ((double)units, Math.Pow(decay, units) / units)));
        }
    }

    private DemandProcess Customers
    {
        get
        {
            Distribution size = Size;
            return DemandProcess.Renewal(Distribution.Exponential(size.Mean / DemandRate), size);
        }
    }

    private Costs Prices => new(OrderCost, HoldingCost, Backorder: BackorderCost);

    /// <summary>The demand in a span of time.</summary>
    public Distribution Over(double time) =>
        Distribution.NegativeBinomial(DemandRate * time, Math.Sqrt(Dispersion * DemandRate * time));

    /// <summary>The best (s,S) under continuous review, which no other policy beats.</summary>
    public WholePolicy Optimize() => BestSs();

    /// <summary>
    /// The cost of an (s,S), (T,s,S), (T,S), (Q,R) or (r,nQ,T) policy in whole units. (Q,R) pays for each batch, and
    /// the others for each order.
    /// </summary>
    public WholePolicy Evaluate(Policy policy)
    {
        WholePolicy whole = WholePolicy.From(policy)
            ?? throw policy.OutsideFamily("(s,S) and (Q,R) policies, with or without a review interval");
        double interval = whole.ReviewInterval;
        Func<int, double> costRate = CostRate(interval);
        if (!whole.OrdersBatches)
        {
            return whole with { Cost = SsCosts(interval, costRate).Cost(whole.ReorderPoint, whole.Level) };
        }

        if (whole.Gap > LargestEvaluatedBatch)
        {
            throw Require.Bad("The batch size", whole.Gap, "count in larger units, so that it is at most 1e6");
        }

        double meanRate = Enumerable.Range(whole.ReorderPoint + 1, whole.Gap).Average(costRate);
        return whole with { Cost = (OrderCost * OrderRate(whole.Gap, interval, Over(interval))) + meanRate };
    }

    /// <summary>The best (s,S), or with a review interval the best (T,s,S).</summary>
    public WholePolicy BestSs(double reviewInterval = 0)
    {
        Func<int, double> costRate = CostRate(reviewInterval);
        WholePolicy best = SsCosts(reviewInterval, costRate).Optimize(CheapestPosition(costRate));
        return best with { ReviewInterval = reviewInterval };
    }

    /// <summary>
    /// The best (Q,R), which pays for each batch, or with a review interval the best (r,nQ,T), which pays once a
    /// review.
    /// </summary>
    public WholePolicy BestBatches(double reviewInterval = 0)
    {
        Func<int, double> costRate = CostRate(reviewInterval);
        Distribution intervalDemand = Over(reviewInterval);
        int highest = CheapestPosition(costRate);
        int lowest = highest;
        double batch = 1;
        double sumOfRates = costRate(lowest);
        WholePolicy best = new(0, 0, double.PositiveInfinity);

        // The best Q positions are the Q cheapest, and their mean rate alone bounds every larger batch.
        while (sumOfRates / batch < best.Cost)
        {
            double cost = (OrderCost * OrderRate(batch, reviewInterval, intervalDemand)) + (sumOfRates / batch);
            if (cost < best.Cost)
            {
                best = new(lowest - 1, highest, cost);
            }

            batch++;
            if (costRate(lowest - 1) < costRate(highest + 1))
            {
                lowest--;
                sumOfRates += costRate(lowest);
            }
            else
            {
                highest++;
                sumOfRates += costRate(highest);
            }
        }

        return best with { ReviewInterval = reviewInterval, OrdersBatches = true };
    }

    /// <summary>The best (T,S) for a review interval. A review that finds no demand places no order.</summary>
    public WholePolicy BestOrderUpTo(double reviewInterval)
    {
        Func<int, double> costRate = CostRate(Require.Positive(reviewInterval, "The review interval"));
        int level = CheapestPosition(costRate);
        double orderingCost = OrderCost * Over(reviewInterval).Survival(0) / reviewInterval;
        return new(level - 1, level, costRate(level) + orderingCost) { ReviewInterval = reviewInterval };
    }

    /// <summary>
    /// This item under any policy, ready for the simulator, with so many customers over all replications.
    /// </summary>
    public Scenario Scenario(Policy policy, ulong seed, double customers = 1e6)
    {
        DemandProcess demand = Customers;
        double horizon = customers * demand.MeanGap / Simulation.Scenario.DefaultReplications;
        return new(policy, demand, Simulation.LeadTime.Fixed(LeadTime), horizon, seed) { Costs = Prices };
    }

    /// <inheritdoc/>
    public Scenario Scenario(IPolicyResult result, ulong seed)
    {
        Scenario scenario = Simulation.Scenario.ToCheck(result, Customers, Simulation.LeadTime.Fixed(LeadTime), seed);
        return scenario with { Costs = Prices };
    }

    private ZhengFedergruen SsCosts(double reviewInterval, Func<int, double> costRate)
    {
        // Under continuous review, a period runs from one customer to the next.
        bool periodic = reviewInterval > 0;
        Distribution periodDemand = periodic ? Over(reviewInterval) : Size;
        double period = periodic ? reviewInterval : periodDemand.Mean / DemandRate;
        return new(units => periodDemand.Density(units), costRate, OrderCost / period);
    }

    private void Check()
    {
        Require.Positive(DemandRate, "The demand rate");
        Require.NonNegative(LeadTime, "The lead time");
        Require.NonNegative(OrderCost, "The order cost");
        Require.Positive(HoldingCost, "The holding cost");
        Require.Positive(BackorderCost, "The backorder cost");
        if (Dispersion is not (>= 1 and <= LargestDispersion))
        {
            throw Require.Bad("The dispersion", Dispersion, "give a variance-to-mean ratio from 1 to 1000");
        }

        double economicBatch = Math.Sqrt(2 * OrderCost * DemandRate * ((1 / HoldingCost) + (1 / BackorderCost)));
        if (DemandRate * LeadTime > MostUnitsInALeadTime || economicBatch > LargestBatch)
        {
            throw Require.Bad(
                "The demand rate",
                DemandRate,
                "count in larger units, so that a lead time takes under 1e6 and a batch under 5000");
        }
    }

    private double OrderRate(double batch, double reviewInterval, Distribution intervalDemand)
    {
        if (reviewInterval == 0)
        {
            return DemandRate / batch;
        }

        // A review orders if the interval's demand exceeds the position's height above r.
        return PositionAverages.Over(intervalDemand, 0, batch, intervalDemand.At(0)).Unfilled / reviewInterval;
    }

    private int CheapestPosition(Func<int, double> costRate)
    {
        bool Rises(double position) => costRate((int)position + 1) >= costRate((int)position);
        return (int)Root.FirstWhole(Rises, guess: Math.Round(DemandRate * LeadTime), step: 1, least: 0);
    }

    // G(y): the holding and backorder cost per time that a position of y brings about from L to L + T later.
    private Func<int, double> CostRate(double reviewInterval)
    {
        Check();
        List<(Distribution Demand, double Weight)> nodes = DemandAcrossAnInterval(reviewInterval);
        Dictionary<int, double> known = [];
        return position =>
        {
            if (!known.TryGetValue(position, out double cost))
            {
                cost = nodes.Sum(node => node.Weight * node.Demand.Cost(position, HoldingCost, BackorderCost));
                known[position] = cost;
            }

            return cost;
        };
    }

    // The demand since a review, at the nodes of a quadrature from L to L + T.
    private List<(Distribution Demand, double Weight)> DemandAcrossAnInterval(double reviewInterval)
    {
        double units = DemandRate * Require.NonNegative(reviewInterval, "The review interval");
        if (units > MostUnitsInAnInterval)
        {
            throw Require.Bad("The review interval", reviewInterval, "give one with under 10000 units of demand");
        }

        if (reviewInterval == 0)
        {
            return [(Over(LeadTime), 1)];
        }

        int panels = 1 + (int)(units / (DeviationsInAPanel * Math.Sqrt(Dispersion + (DemandRate * LeadTime))));
        List<(Distribution Demand, double Weight)> nodes = [];
        for (int panel = 0; panel < panels; panel++)
        {
            foreach (var (node, weight) in Quadrature.Rule(NodesInAPanel))
            {
                double time = LeadTime + (reviewInterval * (panel + node) / panels);
                nodes.Add((Over(time), weight / panels));
            }
        }

        return nodes;
    }
}
