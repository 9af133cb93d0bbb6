namespace Inventory.Models.Estimation;

/// <summary>How an interval does over many histories.</summary>
/// <param name="Coverage">The share of histories whose interval holds the true value.</param>
/// <param name="MedianHalfLength">
/// Over the histories that could be fitted. A pivot's mean length is ruled by a few fits with φ near 1.
/// </param>
public sealed record IntervalScore(Estimate Coverage, double MedianHalfLength);
