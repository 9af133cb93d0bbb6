using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;

namespace Inventory.Cli.Solving;

internal static class QrCases
{
    public static CaseModel Model { get; } = new(
        "qr",
        ["distribution", "lead_time_demand_mean", "demand_rate", "order_cost", "holding_cost"],
        ["shortage_cost"],
        ["lead_time_demand_sd", "method"],
        ["order_quantity", "reorder_point", "cost", "achieved_cycle_service", "achieved_fill_rate"],
        Solve);

    private static Answer Solve(Case row)
    {
        var demand = Distribution.Named(
            row.Text("distribution"), row.NonNegative("lead_time_demand_mean"), row.Has("lead_time_demand_sd") ? row.NonNegative("lead_time_demand_sd") : null);
        Item item = new(demand, row.Positive("demand_rate"), row.Positive("order_cost"), row.Positive("holding_cost"), new CostPerUnit(row.NonNegative("shortage_cost")));
        QrResult best = Qr.Optimize(item, row.Choice("method", ("long-run", CostModel.LongRun), ("single-order", CostModel.SingleOrder), ("hadley-whitin", CostModel.HadleyWhitin)));
        return new([best.OrderQuantity, best.ReorderPoint, best.Cost, best.CycleService, best.FillRate], best.Note);
    }
}
