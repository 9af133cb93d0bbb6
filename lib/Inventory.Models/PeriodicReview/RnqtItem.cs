using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.PeriodicReview;

/// <summary>An (r,nQ,T) policy and its long-run averages.</summary>
public sealed record RnqtResult
{
    /// <summary>r.</summary>
    public double ReorderPoint { get; internal init; }

    /// <summary>Q. With 0, each review orders up to r.</summary>
    public double BatchSize { get; internal init; }

    /// <summary>T.</summary>
    public double ReviewInterval { get; internal init; }

    /// <summary>R = r + Q, the highest position.</summary>
    public double Level => ReorderPoint + BatchSize;

    /// <summary>C, per time (3).</summary>
    public double Cost { get; internal init; }

    /// <summary>The cost if orders were free (5).</summary>
    public double LowerBound { get; internal init; }

    /// <summary>The cost if every review ordered (6).</summary>
    public double UpperBound { get; internal init; }

    /// <summary>Pₒ, the share of reviews that order (9).</summary>
    public double OrderProbability { get; internal init; }

    /// <summary>α, the share of time with stock on hand (4).</summary>
    public double ReadyRate { get; internal init; }

    /// <summary>Units on hand.</summary>
    public double MeanStock { get; internal init; }

    /// <summary>Units on backorder.</summary>
    public double MeanBacklog { get; internal init; }

    /// <summary>Whether an optimum sits on the least reorder point or the shortest interval.</summary>
    public Outcome Outcome { get; internal init; }

    /// <summary>An assumption that the answer strains, in words; else empty.</summary>
    public string Note { get; internal init; } = "";
}

/// <summary>
/// Every T, order the fewest batches of Q that lift the position above r; unmet demand waits.
/// Equation numbers are those of Lagodimos, Christou and Skouri.
/// </summary>
/// <param name="Demand">Normal or Poisson, per unit of time.</param>
/// <param name="LeadTime">L.</param>
/// <param name="ReviewCost">Kr, per review.</param>
/// <param name="OrderCost">Ko, per review that orders.</param>
/// <param name="HoldingCost">h, per unit per time.</param>
/// <param name="BackorderCost">p, per unit per time.</param>
public sealed record RnqtItem(StationaryDemand Demand, double LeadTime, double ReviewCost, double OrderCost, double HoldingCost, double BackorderCost)
{
    /// <summary>The least r that a search may choose. The paper's table uses 0 without saying so.</summary>
    public double? MinReorderPoint { get; init; }

    /// <summary>The long-run averages of a policy.</summary>
    public RnqtResult Evaluate(double reorderPoint, double batchSize, double reviewInterval)
    {
        ReviewCycle cycle = new(this);
        return Noted(cycle, cycle.Measure(cycle.Amount(reorderPoint, "The reorder point"), cycle.Batch(batchSize), Interval(reviewInterval)));
    }

    /// <summary>The best r for a batch and an interval, at which α = p/(h + p) (7).</summary>
    public RnqtResult BestReorderPoint(double batchSize, double reviewInterval)
    {
        ReviewCycle cycle = new(this);
        return Noted(cycle, cycle.Best(cycle.Batch(batchSize), Interval(reviewInterval)));
    }

    /// <summary>The global optimum over multiples of the two steps. Q starts from 0 for Normal demand, and from one step for Poisson.</summary>
    public RnqtResult Optimize(double timeStep = 0.1, double batchStep = 1)
    {
        ReviewCycle cycle = new(this);
        RnqtResult best = Noted(cycle, new RnqtSearch(cycle, Require.Positive(timeStep, "The time step"), batchStep, fixedInterval: false).Best());
        return best.ReviewInterval > timeStep ? best : best with { Outcome = Outcome.AtBound, Note = $"The best interval is a single time step, so a shorter step may cost less. {best.Note}".Trim() };
    }

    /// <summary>The best (r,nQ) policy for an interval that is given.</summary>
    public RnqtResult OptimizeAt(double reviewInterval, double batchStep = 1)
    {
        ReviewCycle cycle = new(this);
        return Noted(cycle, new RnqtSearch(cycle, Interval(reviewInterval), batchStep, fixedInterval: true).Best());
    }

    /// <summary>The best (R,T) policy over all real T, when every review is charged for an order.</summary>
    public RnqtResult OptimizeOrderUpTo()
    {
        ReviewCycle cycle = new(this);
        double guess = Math.Sqrt(2 * Require.Positive(ReviewCost + OrderCost, "The cost of a review and its order") / (cycle.SawtoothRate * Demand.Rate));
        RnqtResult At(double log) => cycle.Best(cycle.Batch(0), guess * Math.Exp(log));
        double longest = Math.Log(2 * At(0).UpperBound / (cycle.SawtoothRate * Demand.Rate * guess)), shortest = Math.Log((ReviewCost + OrderCost) / (At(0).UpperBound * guess));
        RnqtResult best = At(Minimizer.Global(log => At(log).UpperBound, Minimizer.Grid(shortest, longest, cycle.IsWhole ? 200 : 8)));
        return Noted(cycle, best with { Cost = best.UpperBound, OrderProbability = 1 });
    }

    private static double Interval(double value) => Require.Positive(value, "The review interval");

    private RnqtResult Noted(ReviewCycle cycle, RnqtResult result) =>
        !cycle.IsWhole && Demand.Over(result.ReviewInterval).NegativeMassNote.Length > 0
            ? result with { Note = FormattableString.Invariant($"Normal demand is negative in {100 * Demand.Over(result.ReviewInterval).Cdf(0):F0}% of review intervals, which distorts the ordering cost.") }
            : result;
}
