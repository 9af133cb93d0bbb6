namespace Inventory.Models.ContinuousReview;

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
