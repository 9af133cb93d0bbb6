namespace Inventory.Models.ContinuousReview;

/// <summary>The shape of C₁(R) on R ≥ 0: Proposition 3.1 of Tziourtzioumis (2016).</summary>
/// <param name="Case">1: C₁ falls to a single minimum. 2: it rises, falls and rises. 3: it only rises.</param>
/// <param name="Inflection">R₀, where C₁ turns convex; 0 for a J-shaped density that makes it convex throughout.</param>
/// <param name="LocalMaximum">R₂, in Case 2.</param>
/// <param name="LocalMinimum">R₁ in Case 1, R₃ in Case 2.</param>
public sealed record CostShape(int Case, double Inflection, double? LocalMaximum, double? LocalMinimum);

/// <summary>One round of Hadley and Whitin's iteration.</summary>
/// <param name="OrderQuantity">Q from (3.3); the economic order quantity in the first round.</param>
/// <param name="CycleService">1 − hQ/(sD), the value that (3.4) asks of F(R).</param>
/// <param name="ReorderPoint">R from (3.4); null if no R ≥ 0 gives that value.</param>
public sealed record IterationStep(double OrderQuantity, double CycleService, double? ReorderPoint);

/// <summary>How Hadley and Whitin's iteration stopped.</summary>
public enum IterationEnd
{
    /// <summary>Q stopped moving, at a local minimum that need not be the global one.</summary>
    Converged,

    /// <summary>No R ≥ 0 satisfies (3.4): the "degeneracy problem".</summary>
    BrokeDown,

    /// <summary>The allowed number of rounds ran out.</summary>
    OutOfRounds,
}

/// <summary>The rounds of Hadley and Whitin's iteration, and how it stopped.</summary>
/// <param name="Steps">Every round, in order.</param>
/// <param name="End">Why there are no more.</param>
public sealed record IterationTrace(IReadOnlyList<IterationStep> Steps, IterationEnd End);

/// <summary>What is lost by optimising the Hadley-Whitin cost in place of a better one (section 3.8).</summary>
/// <param name="Approximate">The Hadley-Whitin optimum, at its own cost.</param>
/// <param name="Exact">The optimum of the better cost.</param>
/// <param name="ExactCostOfApproximate">The better cost of the Hadley-Whitin policy.</param>
public sealed record Approximation(QrResult Approximate, QrResult Exact, double ExactCostOfApproximate)
{
    /// <summary>PCP: how much more the Hadley-Whitin policy costs, in percent.</summary>
    public double CostPenalty => 100 * (ExactCostOfApproximate - Exact.Cost) / Exact.Cost;

    /// <summary>PAE: how far the Hadley-Whitin minimum is from the better one, in percent.</summary>
    public double ApproximationError => 100 * (Approximate.Cost - Exact.Cost) / Exact.Cost;
}
