using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Simulation;
using MathNet.Numerics.Integration;
using static System.FormattableString;

namespace Inventory.Models.PeriodicReview;

/// <summary>Every T, order up to S: the costs (1.8), (1.9) and (1.33) of Tziourtzioumis (2016), corrected.</summary>
/// <param name="Demand">Per unit of time.</param>
/// <param name="LeadTime">L.</param>
/// <param name="CycleCost">A + J, the cost of a review and its order.</param>
/// <param name="HoldingCost">h, per unit per time.</param>
/// <param name="ShortageCost">s, per unit short.</param>
public sealed record OrderUpTo(
    StationaryDemand Demand, double LeadTime, double CycleCost, double HoldingCost, double ShortageCost)
    : IInventoryModel<OrderUpToResult>
{
    private const int QuadratureNodes = 32;

    // Below this fill rate, shortages are not rare.
    private const double LeastTrustedFillRate = 0.95;

    /// <summary>What becomes of unmet demand. By default all of it waits.</summary>
    public LostSales Unmet { get; init; } = new(BackorderedShare: 1);

    /// <summary>π, the mean cost of a unit short.</summary>
    internal double Penalty => Unmet.Penalty(ShortageCost);

    /// <summary>The approximate cost (1.33), which presumes rare shortages.</summary>
    public OrderUpToResult Evaluate(double reviewInterval, double level) =>
        NotedApproximation(Approximate(reviewInterval, level));

    /// <summary>The approximate cost (1.33) of a (T,S) policy.</summary>
    public OrderUpToResult Evaluate(Policy policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        return policy is UpToPolicy { ReviewInterval: > 0, HasNoGap: true } rule
            ? Evaluate(rule.ReviewInterval, rule.Level)
            : throw policy.OutsideFamily("(T,S) policies");
    }

    /// <inheritdoc/>
    public Scenario Scenario(IPolicyResult result, ulong seed) =>
        PeriodicScenario.For(result, Demand, LeadTime, seed) with
        {
            Unmet = UnmetDemand.Mixed(Unmet.BackorderedShare),
            Costs = new(Review: CycleCost, Holding: HoldingCost, Shortage: ShortageCost, LostSale: Unmet.LostProfit),
        };

    OrderUpToResult IInventoryModel<OrderUpToResult>.Optimize() => Optimize();

    /// <summary>The true cost, which is known only when all unmet demand waits.</summary>
    public OrderUpToResult EvaluateExactly(double reviewInterval, double level)
    {
        if (Unmet.LostShare > 0)
        {
            throw Require.Bad(
                "The backordered share",
                Unmet.BackorderedShare,
                "the exact cost needs 1, so simulate the policy instead");
        }

        // A backlog left over from the last cycle is not a new shortage.
        double shortage = Exposure(reviewInterval).Loss(level) - Demand.Over(LeadTime).Loss(level);
        double StockAt(double time) => Demand.Over(LeadTime + time).Surplus(level);
        double stock = GaussLegendreRule.Integrate(StockAt, 0, reviewInterval, QuadratureNodes) / reviewInterval;
        return NotedDemand(Result(reviewInterval, level, stock, shortage));
    }

    /// <summary>
    /// The optimum of the approximate cost, over S ≥ 0 and, unless it is given, over T. If half or more of unmet demand
    /// waits, that cost has no lowest point in T, and the search ends where the best S reaches 0.
    /// </summary>
    public OrderUpToResult Optimize(double? reviewInterval = null)
    {
        Require.Positive(ShortageCost, "The shortage cost");
        OrderUpToResult best = reviewInterval is { } given ? BestLevel(given) : new IntervalSearch(this).Best();
        if (best.Level == 0)
        {
            best = best.AtBound("S is at its bound of 0.");
        }

        best = NotedApproximation(best);
        double costOfNoStock = Penalty * Demand.Rate;
        if (best.Cost >= costOfNoStock)
        {
            best = best.Noting(
                Invariant($"Meeting no demand at all would cost only {costOfNoStock:G6}; check the shortage cost."));
        }

        return best;
    }

    /// <summary>The best S for an interval, with no notes.</summary>
    internal OrderUpToResult BestLevel(double interval)
    {
        Distribution exposure = Exposure(interval);
        double stockoutRisk = HoldingCost * interval / (Penalty + (HoldingCost * interval * Unmet.LostShare));
        double level = stockoutRisk >= 1 ? 0 : Math.Max(0, exposure.Invert(1 - stockoutRisk, stockoutRisk));
        return Approximate(interval, level);
    }

    /// <summary>(1.33), with no notes.</summary>
    internal OrderUpToResult Approximate(double interval, double level)
    {
        double shortage = Exposure(interval).Loss(level);
        double netStock = level - (Demand.Rate * (LeadTime + (interval / 2)));
        return Result(interval, level, netStock + (Unmet.LostShare * shortage), shortage);
    }

    private OrderUpToResult NotedApproximation(OrderUpToResult result)
    {
        string remedy = Unmet.LostShare > 0 ? "simulate the policy" : "evaluate the policy exactly";
        bool stockIsImpossible = result.MeanStock < 0 || result.MeanStock > Math.Max(0, result.Level);
        if (stockIsImpossible || result.FillRate == 0)
        {
            string symptom = stockIsImpossible
                ? Invariant($"a mean stock of {result.MeanStock:G4} is impossible")
                : "it assumes that shortages are rare, but finds that no demand is met";
            result = result.Noting($"The approximation has broken down: {symptom}; {remedy}.");
        }
        else if (result.FillRate < LeastTrustedFillRate)
        {
            result = result.Noting(
                $"This cost assumes that shortages are rare, but over 5% of demand is unmet; {remedy}.");
        }

        return NotedDemand(result);
    }

    private OrderUpToResult NotedDemand(OrderUpToResult result)
    {
        string family = Distribution.Key(Demand.Family);
        bool sumsLeaveTheFamily = family is "lognormal" or "weibull" or "rayleigh" && Demand.Deviation > 0;
        return result.Noting(sumsLeaveTheFamily
            ? $"Sums of {family} demand are approximated by their first two moments."
            : Exposure(result.ReviewInterval).NegativeMassNote);
    }

    // An order must last until the next one arrives.
    private Distribution Exposure(double reviewInterval)
    {
        Require.Positive(Demand.Rate, "The demand rate");
        Require.NonNegative(CycleCost, "The cost of a cycle");
        Require.Positive(HoldingCost, "The holding cost");
        Require.NonNegative(ShortageCost, "The shortage cost");
        Require.NonNegative(LeadTime, "The lead time");
        Require.Positive(reviewInterval, "The review interval");
        return Demand.Over(LeadTime + reviewInterval);
    }

    private OrderUpToResult Result(double interval, double level, double stock, double shortage)
    {
        double cost = ((CycleCost + (Penalty * shortage)) / interval) + (HoldingCost * stock);
        double fillRate = Math.Max(0, 1 - (shortage / (Demand.Rate * interval)));
        return new(interval, level, cost, stock, fillRate);
    }
}
