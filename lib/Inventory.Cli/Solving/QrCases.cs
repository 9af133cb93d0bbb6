using Inventory.Models.ContinuousReview;

namespace Inventory.Cli.Solving;

internal static class QrCases
{
    private static readonly (string Name, CostModel Model)[] Methods =
    [
        ("long-run", CostModel.LongRun),
        ("single-order", CostModel.SingleOrder),
        ("hadley-whitin", CostModel.HadleyWhitin),
    ];

    public static CaseModel Model { get; } = new(
        Name: "qr",
        Required: ["distribution", "lead_time_demand_mean", "demand_rate", "order_cost", "holding_cost"],
        OneOf: ["shortage_cost", "backorder_cost", "stockout_cost", "cycle_service", "fill_rate"],
        Optional: ["lead_time_demand_sd", "method", "fixed_quantity"],
        Results: ["order_quantity", "reorder_point", "cost", "achieved_cycle_service", "achieved_fill_rate"],
        Solve);

    private static Answer Solve(Case row)
    {
        Shortage shortage = ReadShortage(row);
        Item item = new(
            row.Law("lead_time_demand_mean", "lead_time_demand_sd"),
            row.Positive("demand_rate"),
            row.Positive("order_cost"),
            row.Positive("holding_cost"),
            shortage);
        CostModel method = row.Choice("method", Methods);
        QrResult best = row.Has("fixed_quantity")
            ? Qr.OptimizeReorderPoint(item, row.Positive("fixed_quantity"), method)
            : Qr.Optimize(item, method);
        return new([best.OrderQuantity, best.ReorderPoint, best.Cost, best.CycleService, best.FillRate], best.Note);
    }

    private static Shortage ReadShortage(Case row) => row.OneOf(Model.OneOf) switch
    {
        "shortage_cost" => new CostPerUnit(row.NonNegative("shortage_cost")),
        "backorder_cost" => new CostPerUnitTime(row.Positive("backorder_cost")),
        "stockout_cost" => new CostPerStockout(row.NonNegative("stockout_cost")),
        "cycle_service" => new CycleServiceTarget(row.Fraction("cycle_service")),
        _ => new FillRateTarget(row.Fraction("fill_rate")),
    };
}
