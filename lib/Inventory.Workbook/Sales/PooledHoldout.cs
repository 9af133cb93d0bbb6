using Inventory.Models.Planning;

namespace Inventory.Workbook.Sales;

/// <summary>The holdouts of several items as one.</summary>
/// <param name="FillRate">Weighted by demand; null if there was none.</param>
/// <param name="Stock">The sum of the mean stocks.</param>
/// <param name="Cost">The sum of the costs per period.</param>
internal readonly record struct PooledHoldout(double? FillRate, double Stock, double Cost)
{
    public static PooledHoldout Of(IEnumerable<PlannedItem> items, Func<ItemPlan, Holdout?> which)
    {
        Holdout[] trials = [.. items.Select(item => item.Plan).OfType<ItemPlan>().Select(which).OfType<Holdout>()];
        double demand = trials.Sum(trial => trial.Demand);
        double? fillRate = demand > 0 ? trials.Sum(trial => trial.Demand * trial.FillRate) / demand : null;
        return new(fillRate, trials.Sum(trial => trial.MeanStock), trials.Sum(trial => trial.Cost));
    }
}
