using Inventory.Models.Demand;
using Inventory.Models.PeriodicReview;

namespace Inventory.Cli.Solving;

internal static class RnqtCases
{
    private const double DefaultTimeStep = 0.1;
    private const double DefaultBatchStep = 1;

    public static CaseModel Model { get; } = new(
        "rnqt",
        ["demand_rate", "lead_time", "review_cost", "order_cost", "holding_cost", "backorder_cost"],
        [],
        ["demand_sd", "distribution", "time_step", "batch_step", "fixed_interval", "min_reorder_point"],
        ["reorder_point", "batch_size", "review_interval", "cost"],
        Solve);

    private static Answer Solve(Case row)
    {
        RnqtItem item = ReadItem(row);
        double batchStep = PositiveOr(row, "batch_step", DefaultBatchStep);
        RnqtResult best = row.Has("fixed_interval")
            ? item.OptimizeAt(row.Positive("fixed_interval"), batchStep)
            : item.Optimize(PositiveOr(row, "time_step", DefaultTimeStep), batchStep);
        return new([best.ReorderPoint, best.BatchSize, best.ReviewInterval, best.Cost], best.Note);
    }

    private static RnqtItem ReadItem(Case row) => new(
        ReadDemand(row),
        row.NonNegative("lead_time"),
        row.NonNegative("review_cost"),
        row.NonNegative("order_cost"),
        row.Positive("holding_cost"),
        row.Positive("backorder_cost"))
    {
        MinReorderPoint = row.Has("min_reorder_point") ? row.Number("min_reorder_point") : null,
    };

    private static StationaryDemand ReadDemand(Case row)
    {
        double rate = row.Positive("demand_rate");
        string family = row.Choice("distribution", ("normal", "normal"), ("poisson", "poisson"));
        if (family == "poisson" && !row.Has("demand_sd"))
        {
            return StationaryDemand.Poisson(rate);
        }

        return new(family, rate, row.Positive("demand_sd"));
    }

    private static double PositiveOr(Case row, string column, double whenEmpty) =>
        row.Has(column) ? row.Positive(column) : whenEmpty;
}
