using Inventory.Models.CompoundDemand;

namespace Inventory.Cli.Solving;

internal static class SsCases
{
    public static CaseModel Model { get; } = new(
        "ss",
        ["interarrival_mean", "interarrival_sd", "size_mean", "size_sd", "lead_time"],
        ["fill_rate", "ready_rate", "backorder_cost"],
        ["gap", "order_cost", "holding_cost", "lead_time_sd", "method"],
        ["reorder_point", "order_up_to", "cost", "achieved_fill_rate", "achieved_ready_rate", "mean_stock", "mean_backlog"],
        Solve);

    private static Answer Solve(Case row)
    {
        // With a target, any prices in the row only cost the answer.
        string aim = row.OneOf(row.Has("fill_rate") || row.Has("ready_rate") ? Model.OneOf[..2] : Model.OneOf);
        bool optimize = aim == "backorder_cost";
        double Optional(string column) => row.Has(column) ? row.NonNegative(column) : 0;
        SsItem item = new(row.Positive("interarrival_mean"), row.NonNegative("interarrival_sd"), row.Positive("size_mean"), row.NonNegative("size_sd"), row.NonNegative("lead_time"), Optional("lead_time_sd"))
        {
            OrderCost = optimize ? row.NonNegative("order_cost") : Optional("order_cost"),
            HoldingCost = optimize ? row.Positive("holding_cost") : Optional("holding_cost"),
            BackorderCost = optimize ? row.Positive("backorder_cost") : Optional("backorder_cost"),
        };
        SsModel model = row.Choice("method", ("exact", true), ("pdf", false)) ? SsModel.Exact(item) : SsModel.Pdf(item);
        SsResult best = aim switch
        {
            "fill_rate" => model.ForFillRate(row.NonNegative("gap"), row.Fraction(aim)),
            "ready_rate" => model.ForReadyRate(row.NonNegative("gap"), row.Fraction(aim)),
            _ => model.Optimize(row.Has("gap") ? row.NonNegative("gap") : null),
        };
        return new([best.ReorderPoint, best.OrderUpTo, row.Has("holding_cost") ? best.Cost : null, best.FillRate, best.ReadyRate, best.MeanStock, best.MeanBacklog], best.Note);
    }
}
