namespace Inventory.Models.ContinuousReview;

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
