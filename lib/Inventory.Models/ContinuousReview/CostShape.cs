namespace Inventory.Models.ContinuousReview;

/// <summary>The shape of C₁(R) on R ≥ 0: Proposition 3.1 of Tziourtzioumis (2016).</summary>
/// <param name="Case">1: C₁ falls to a single minimum. 2: it rises, falls and rises. 3: it only rises.</param>
/// <param name="Inflection">
/// R₀, where C₁ turns convex; 0 for a J-shaped density that makes it convex throughout.
/// </param>
/// <param name="LocalMaximum">R₂, in Case 2.</param>
/// <param name="LocalMinimum">R₁ in Case 1, R₃ in Case 2.</param>
public sealed record CostShape(int Case, double Inflection, double? LocalMaximum, double? LocalMinimum);
