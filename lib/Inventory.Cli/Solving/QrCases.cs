using Inventory.Models.ContinuousReview;

namespace Inventory.Cli.Solving;

internal static class QrCases
{
    private static readonly (string, CostModel)[] Methods = [("long-run", CostModel.LongRun), ("single-order", CostModel.SingleOrder), ("hadley-whitin", CostModel.HadleyWhitin)];

    public static CaseModel Model { get; } = new(
        "qr",
        ["distribution", "lead_time_demand_mean", "demand_rate", "order_cost", "holding_cost"],
        ["shortage_cost", "backorder_cost", "stockout_cost", "cycle_service", "fill_rate"],
        ["lead_time_demand_sd", "method"],
        ["order_quantity", "reorder_point", "cost", "achieved_cycle_service", "achieved_fill_rate"],
        Solve);

    private static Answer Solve(Case row)
    {
        Shortage shortage = row.OneOf(Model.OneOf) switch
        {
            "shortage_cost" => new CostPerUnit(row.NonNegative("shortage_cost")),
            "backorder_cost" => new CostPerUnitTime(row.Positive("backorder_cost")),
            "stockout_cost" => new CostPerStockout(row.NonNegative("stockout_cost")),
            "cycle_service" => new CycleServiceTarget(row.Fraction("cycle_service")),
            _ => new FillRateTarget(row.Fraction("fill_rate")),
        };
        Item item = new(row.Law("lead_time_demand_mean", "lead_time_demand_sd"), row.Positive("demand_rate"), row.Positive("order_cost"), row.Positive("holding_cost"), shortage);
        QrResult best = Qr.Optimize(item, row.Choice("method", Methods));
        return new([best.OrderQuantity, best.ReorderPoint, best.Cost, best.CycleService, best.FillRate], best.Note);
    }
}
