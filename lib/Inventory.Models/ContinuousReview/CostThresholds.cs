namespace Inventory.Models.ContinuousReview;

/// <summary>
/// The value of each cost parameter at which a property of the optimum is lost, the other two staying
/// as they are. The property holds strictly inside each limit.
/// </summary>
/// <param name="MaxOrderCost">The limit on A; 0 if no order cost is low enough.</param>
/// <param name="MinShortageCost">The limit on s.</param>
/// <param name="MaxHoldingCost">The limit on h; 0 if no holding cost is low enough.</param>
public sealed record CostThresholds(double MaxOrderCost, double MinShortageCost, double MaxHoldingCost);
