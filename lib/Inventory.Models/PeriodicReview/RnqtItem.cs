using Inventory.Models.Demand;
using Inventory.Models.Numerics;
using Inventory.Models.Simulation;
using static System.FormattableString;

namespace Inventory.Models.PeriodicReview;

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
public sealed record RnqtItem(
    StationaryDemand Demand,
    double LeadTime,
    double ReviewCost,
    double OrderCost,
    double HoldingCost,
    double BackorderCost) : IInventoryModel<RnqtResult>
{
    // The grid on which the (R,T) policy's interval is first sought. A whole R gives the cost many small dips.
    private const int SmoothGridSteps = 8;
    private const int WholeGridSteps = 200;

    /// <summary>The least r that a search may choose. The paper's table uses 0 without saying so.</summary>
    public double? MinReorderPoint { get; init; }

    /// <summary>The long-run averages of a policy.</summary>
    public RnqtResult Evaluate(double reorderPoint, double batchSize, double reviewInterval)
    {
        ReviewCycle cycle = new(this);
        cycle.Amount(reorderPoint, "The reorder point");
        return Noted(cycle, cycle.Measure(reorderPoint, cycle.Batch(batchSize), Interval(reviewInterval)));
    }

    /// <summary>The long-run averages of an (r,nQ,T) or a (T,S) policy.</summary>
    public RnqtResult Evaluate(Policy policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        switch (policy)
        {
            case BatchPolicy { ReviewInterval: > 0 } batches:
                return Evaluate(batches.ReorderPoint, batches.BatchSize, batches.ReviewInterval);
            case UpToPolicy { ReviewInterval: > 0, HasNoGap: true } upTo:
                double smallestBatch = new ReviewCycle(this).Batch(0);
                return Evaluate(upTo.Level - smallestBatch, smallestBatch, upTo.ReviewInterval);
            default:
                throw policy.OutsideFamily("(r,nQ,T) and (T,S) policies");
        }
    }

    /// <inheritdoc/>
    public Scenario Scenario(IPolicyResult result, ulong seed) =>
        PeriodicScenario.For(result, Demand, LeadTime, seed) with
        {
            Costs = new(OrderCost, HoldingCost, Backorder: BackorderCost, Review: ReviewCost),
        };

    RnqtResult IInventoryModel<RnqtResult>.Optimize() => Optimize();

    /// <summary>The best r for a batch and an interval, at which α = p/(h + p) (7).</summary>
    public RnqtResult BestReorderPoint(double batchSize, double reviewInterval)
    {
        ReviewCycle cycle = new(this);
        return NotedOptimum(cycle, cycle.Best(cycle.Batch(batchSize), Interval(reviewInterval)));
    }

    /// <summary>
    /// The global optimum over multiples of the two steps. Q starts from 0 for Normal demand, and from one step for
    /// Poisson.
    /// </summary>
    public RnqtResult Optimize(double timeStep = 0.1, double batchStep = 1)
    {
        ReviewCycle cycle = new(this);
        RnqtSearch search = new(cycle, Require.Positive(timeStep, "The time step"), batchStep, fixedInterval: false);
        RnqtResult best = search.Best();
        bool singleStep = Math.Round(best.ReviewInterval / timeStep) == 1;
        if (singleStep)
        {
            best = best.AtBound("The best interval is a single time step, so a shorter step may cost less.");
        }

        return NotedOptimum(cycle, NotedBatch(cycle, best, batchStep));
    }

    /// <summary>The best (r,nQ) policy for an interval that is given.</summary>
    public RnqtResult OptimizeAt(double reviewInterval, double batchStep = 1)
    {
        ReviewCycle cycle = new(this);
        RnqtSearch search = new(cycle, Interval(reviewInterval), batchStep, fixedInterval: true);
        return NotedOptimum(cycle, NotedBatch(cycle, search.Best(), batchStep));
    }

    /// <summary>The best (R,T) policy over all real T, when every review is charged for an order.</summary>
    public RnqtResult OptimizeOrderUpTo()
    {
        ReviewCycle cycle = new(this);
        double cycleCost = Require.Positive(ReviewCost + OrderCost, "The cost of a review and its order");
        double economic = Math.Sqrt(2 * cycleCost / (cycle.SawtoothRate * Demand.Rate));
        RnqtResult At(double logRatio) => cycle.Best(cycle.Batch(0), economic * Math.Exp(logRatio));

        // Outside this range the reviews alone, or the sawtooth alone, cost more than the economic interval does.
        double costToBeat = At(0).UpperBound;
        double shortest = Math.Log(cycleCost / (costToBeat * economic));
        double longest = Math.Log(2 * costToBeat / (cycle.SawtoothRate * Demand.Rate * economic));
        IEnumerable<double> grid = Minimizer.Grid(shortest, longest, cycle.IsWhole ? WholeGridSteps : SmoothGridSteps);
        RnqtResult best = At(Minimizer.Global(logRatio => At(logRatio).UpperBound, grid));
        return NotedOptimum(cycle, best with { Cost = best.UpperBound, OrderProbability = 1 });
    }

    private static double Interval(double value) => Require.Positive(value, "The review interval");

    // For Normal demand the search starts from a batch of 0, so it leaves out no smaller one.
    private static RnqtResult NotedBatch(ReviewCycle cycle, RnqtResult best, double batchStep)
    {
        bool smallerOnesUntried = cycle.IsWhole && batchStep > 1 && best.BatchSize == batchStep;
        return smallerOnesUntried
            ? best.AtBound("The best batch is a single batch step, so a smaller step may cost less.")
            : best;
    }

    private RnqtResult NotedOptimum(ReviewCycle cycle, RnqtResult best)
    {
        if (best.ReorderPoint == cycle.LeastReorderPoint)
        {
            best = best.AtBound(
                Invariant($"The reorder point is at its bound of {best.ReorderPoint:G12}; a lower one may cost less."));
        }

        if (best.Level <= 0)
        {
            best = best.Noting("It is cheapest to hold no stock, so every customer waits.");
        }

        return Noted(cycle, best);
    }

    private RnqtResult Noted(ReviewCycle cycle, RnqtResult result)
    {
        if (cycle.IsWhole)
        {
            return result;
        }

        Distribution intervalDemand = Demand.Over(result.ReviewInterval);
        if (intervalDemand.NegativeMassNote.Length == 0)
        {
            return result;
        }

        string note = Invariant($"Normal demand is negative in {100 * intervalDemand.Cdf(0):F0}% of review intervals, ")
            + "which distorts the ordering cost.";
        return result.Noting(note);
    }
}
