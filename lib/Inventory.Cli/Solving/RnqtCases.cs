using Inventory.Models.Demand;
using Inventory.Models.PeriodicReview;

namespace Inventory.Cli.Solving;

internal static class RnqtCases
{
    public static CaseModel Model { get; } = new(
        "rnqt",
        ["demand_rate", "lead_time", "review_cost", "order_cost", "holding_cost", "backorder_cost"],
        [],
        ["demand_sd", "distribution", "time_step", "batch_step", "fixed_interval", "min_reorder_point"],
        ["reorder_point", "batch_size", "review_interval", "cost"],
        Solve);

    private static Answer Solve(Case row)
    {
        double rate = row.Positive("demand_rate"), batchStep = row.Has("batch_step") ? row.Positive("batch_step") : 1;
        string family = row.Choice("distribution", ("normal", "normal"), ("poisson", "poisson"));
        StationaryDemand demand = family == "poisson" && !row.Has("demand_sd") ? StationaryDemand.Poisson(rate) : new(family, rate, row.Positive("demand_sd"));
        RnqtItem item = new(demand, row.NonNegative("lead_time"), row.NonNegative("review_cost"), row.NonNegative("order_cost"), row.Positive("holding_cost"), row.Positive("backorder_cost"))
        {
            MinReorderPoint = row.Has("min_reorder_point") ? row.Number("min_reorder_point") : null,
        };
        RnqtResult best = row.Has("fixed_interval")
            ? item.OptimizeAt(row.Positive("fixed_interval"), batchStep)
            : item.Optimize(row.Has("time_step") ? row.Positive("time_step") : 0.1, batchStep);
        return new([best.ReorderPoint, best.BatchSize, best.ReviewInterval, best.Cost], best.Note);
    }
}
