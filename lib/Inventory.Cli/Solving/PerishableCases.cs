using Inventory.Models;
using Inventory.Models.Perishable;

namespace Inventory.Cli.Solving;

internal static class PerishableCases
{
    public static CaseModel Model { get; } = new(
        Name: "perishable",
        Required:
        [
            "demand_rate", "lead_time", "shelf_life", "order_cost", "holding_cost", "perishing_cost",
            "max_lost_fraction",
        ],
        OneOf: [],
        Optional: [],
        Results: ["order_quantity", "reorder_point", "time_threshold", "cost", "lost_fraction"],
        Solve);

    private static Answer Solve(Case row)
    {
        PerishableItem item = new(
            row.Positive("demand_rate"),
            row.NonNegative("lead_time"),
            row.Positive("shelf_life"),
            row.NonNegative("order_cost"),
            row.Positive("holding_cost"),
            row.NonNegative("perishing_cost"));
        QrtResult best = item.Optimize(row.Fraction("max_lost_fraction"));
        double?[] values = best.Outcome == Outcome.Infeasible
            ? [null, null, null, null, best.LostFraction]
            : [best.OrderQuantity, best.ReorderPoint, best.TimeThreshold, best.Cost, best.LostFraction];
        return new(values, best.Note);
    }
}
