namespace Inventory.Models.ContinuousReview;

/// <summary>A part of the lead time that can be shortened at a price.</summary>
/// <param name="Normal">bᵢ, its duration if nothing is paid.</param>
/// <param name="Minimum">aᵢ, its shortest duration.</param>
/// <param name="CostPerTime">cᵢ, per order for each unit of time saved.</param>
public sealed record LeadTimeComponent(double Normal, double Minimum, double CostPerTime);
