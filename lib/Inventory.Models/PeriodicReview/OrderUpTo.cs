using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Numerics;
using MathNet.Numerics.Integration;

namespace Inventory.Models.PeriodicReview;

/// <summary>A (T,S) policy and its cost.</summary>
/// <param name="ReviewInterval">T.</param>
/// <param name="Level">S, the order-up-to level.</param>
/// <param name="Cost">Per time.</param>
/// <param name="MeanStock">On hand.</param>
/// <param name="FillRate">The share of demand met from stock.</param>
/// <param name="Outcome">Whether an optimum sits on an edge of the search.</param>
public sealed record OrderUpToResult(double ReviewInterval, double Level, double Cost, double MeanStock, double FillRate, Outcome Outcome = Outcome.Interior);

/// <summary>Every T, order up to S: the costs (1.8), (1.9) and (1.33) of Tziourtzioumis (2016), corrected.</summary>
/// <param name="Demand">Per unit of time.</param>
/// <param name="LeadTime">L.</param>
/// <param name="CycleCost">A + J, the cost of a review and its order.</param>
/// <param name="HoldingCost">h, per unit per time.</param>
/// <param name="ShortageCost">s, per unit short.</param>
public sealed record OrderUpTo(StationaryDemand Demand, double LeadTime, double CycleCost, double HoldingCost, double ShortageCost)
{
    /// <summary>What becomes of unmet demand. By default all of it waits.</summary>
    public LostSales Unmet { get; init; } = new(BackorderedShare: 1);

    /// <summary>The approximate cost (1.33), which presumes rare shortages.</summary>
    public OrderUpToResult Evaluate(double reviewInterval, double level)
    {
        double shortage = Exposure(reviewInterval).Loss(level);
        return Result(reviewInterval, level, level - (Demand.Rate * (LeadTime + (reviewInterval / 2))) + (Unmet.LostShare * shortage), shortage);
    }

    /// <summary>The true cost, which is known only when all unmet demand waits.</summary>
    public OrderUpToResult EvaluateExactly(double reviewInterval, double level)
    {
        if (Unmet.LostShare > 0)
        {
            throw Require.Bad("The backordered share", Unmet.BackorderedShare, "the exact cost needs 1, so simulate the policy instead");
        }

        // A backlog left over from the last cycle is not a new shortage.
        double shortage = Exposure(reviewInterval).Loss(level) - Demand.Over(LeadTime).Loss(level);
        double stock = GaussLegendreRule.Integrate(time => Demand.Over(LeadTime + time).Surplus(level), 0, reviewInterval, 32) / reviewInterval;
        return Result(reviewInterval, level, stock, shortage);
    }

    /// <summary>The optimum of the approximate cost, over S ≥ 0 and, unless it is given, over T.</summary>
    public OrderUpToResult Optimize(double? reviewInterval = null)
    {
        double penalty = Unmet.Penalty(Require.Positive(ShortageCost, "The shortage cost"));
        OrderUpToResult Best(double interval)
        {
            Distribution exposure = Exposure(interval);
            double risk = HoldingCost * interval / (penalty + (HoldingCost * interval * Unmet.LostShare));
            double level = risk >= 1 ? 0 : Math.Max(0, exposure.Invert(1 - risk, risk));
            return Evaluate(interval, level) with { Outcome = level == 0 ? Outcome.AtBound : Outcome.Interior };
        }

        if (reviewInterval is { } given)
        {
            return Best(given);
        }

        // Beyond s/h a unit costs more to hold through a cycle than to run short of, and the formula falls without end.
        double economic = Eoq.Optimize(Demand.Rate, CycleCost, HoldingCost).CycleLength, longest = Math.Min(20 * economic, penalty / HoldingCost);
        return Best(Math.Exp(Minimizer.Global(log => Best(Math.Exp(log)).Cost, Minimizer.Grid(Math.Log(Math.Min(economic, longest) / 100), Math.Log(longest), 40))));
    }

    // An order must last until the next one arrives.
    private Distribution Exposure(double reviewInterval)
    {
        Require.Positive(Demand.Rate, "The demand rate");
        Require.NonNegative(CycleCost, "The cost of a cycle");
        Require.Positive(HoldingCost, "The holding cost");
        Require.NonNegative(ShortageCost, "The shortage cost");
        return Demand.Over(Require.NonNegative(LeadTime, "The lead time") + Require.Positive(reviewInterval, "The review interval"));
    }

    private OrderUpToResult Result(double interval, double level, double stock, double shortage) => new(
        interval, level, ((CycleCost + (Unmet.Penalty(ShortageCost) * shortage)) / interval) + (HoldingCost * stock), stock, Math.Max(0, 1 - (shortage / (Demand.Rate * interval))));
}
