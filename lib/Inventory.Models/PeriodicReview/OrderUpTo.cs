using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Numerics;
using MathNet.Numerics.Integration;

namespace Inventory.Models.PeriodicReview;

/// <summary>Every T, order up to S: the costs (1.8), (1.9) and (1.33) of Tziourtzioumis (2016), corrected.</summary>
/// <param name="Demand">Per unit of time.</param>
/// <param name="LeadTime">L.</param>
/// <param name="CycleCost">A + J, the cost of a review and its order.</param>
/// <param name="HoldingCost">h, per unit per time.</param>
/// <param name="ShortageCost">s, per unit short.</param>
public sealed record OrderUpTo(
    StationaryDemand Demand, double LeadTime, double CycleCost, double HoldingCost, double ShortageCost)
{
    private const int QuadratureNodes = 32;

    // The search for T runs from a hundredth of the economic cycle to twenty times it.
    private const double ReachBelow = 100;
    private const double ReachAbove = 20;
    private const int SearchSteps = 40;

    /// <summary>What becomes of unmet demand. By default all of it waits.</summary>
    public LostSales Unmet { get; init; } = new(BackorderedShare: 1);

    /// <summary>The approximate cost (1.33), which presumes rare shortages.</summary>
    public OrderUpToResult Evaluate(double reviewInterval, double level)
    {
        double shortage = Exposure(reviewInterval).Loss(level);
        double netStock = level - (Demand.Rate * (LeadTime + (reviewInterval / 2)));
        return Result(reviewInterval, level, netStock + (Unmet.LostShare * shortage), shortage);
    }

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
        return Result(reviewInterval, level, stock, shortage);
    }

    /// <summary>The optimum of the approximate cost, over S ≥ 0 and, unless it is given, over T.</summary>
    public OrderUpToResult Optimize(double? reviewInterval = null)
    {
        double penalty = Unmet.Penalty(Require.Positive(ShortageCost, "The shortage cost"));
        return BestLevel(reviewInterval ?? BestInterval(penalty), penalty);
    }

    private double BestInterval(double penalty)
    {
        // Beyond s/h a unit costs more to hold through a cycle than to run short of, and the formula falls without end.
        double economic = Eoq.Optimize(Demand.Rate, CycleCost, HoldingCost).CycleLength;
        double longest = Math.Min(ReachAbove * economic, penalty / HoldingCost);
        double shortest = Math.Min(economic, longest) / ReachBelow;
        IEnumerable<double> logIntervals = Minimizer.Grid(Math.Log(shortest), Math.Log(longest), SearchSteps);
        return Math.Exp(Minimizer.Global(log => BestLevel(Math.Exp(log), penalty).Cost, logIntervals));
    }

    private OrderUpToResult BestLevel(double interval, double penalty)
    {
        Distribution exposure = Exposure(interval);
        double stockoutRisk = HoldingCost * interval / (penalty + (HoldingCost * interval * Unmet.LostShare));
        double level = stockoutRisk >= 1 ? 0 : Math.Max(0, exposure.Invert(1 - stockoutRisk, stockoutRisk));
        return Evaluate(interval, level) with { Outcome = level == 0 ? Outcome.AtBound : Outcome.Interior };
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
        double cost = ((CycleCost + (Unmet.Penalty(ShortageCost) * shortage)) / interval) + (HoldingCost * stock);
        double fillRate = Math.Max(0, 1 - (shortage / (Demand.Rate * interval)));
        return new(interval, level, cost, stock, fillRate);
    }
}
