using Inventory.Models.CompoundDemand;

namespace Inventory.Cli.Solving;

internal static class SsCases
{
    private static readonly string[] Targets = ["fill_rate", "ready_rate"];

    public static CaseModel Model { get; } = new(
        "ss",
        ["interarrival_mean", "interarrival_sd", "size_mean", "size_sd", "lead_time"],
        [.. Targets, "backorder_cost"],
        ["gap", "order_cost", "holding_cost", "lead_time_sd", "method"],
        [
            "reorder_point", "order_up_to", "cost",
            "achieved_fill_rate", "achieved_ready_rate", "mean_stock", "mean_backlog",
        ],
        Solve);

    private static Answer Solve(Case row)
    {
        // With a target, any prices in the row only cost the answer.
        bool hasTarget = Targets.Any(row.Has);
        string aim = row.OneOf(hasTarget ? Targets : Model.OneOf);
        SsItem item = ReadItem(row, needsPrices: !hasTarget);
        bool isExact = row.Choice("method", ("exact", true), ("pdf", false));
        SsModel model = isExact ? SsModel.Exact(item) : SsModel.Pdf(item);
        SsResult best = aim switch
        {
            "fill_rate" => model.ForFillRate(row.NonNegative("gap"), row.Fraction(aim)),
            "ready_rate" => model.ForReadyRate(row.NonNegative("gap"), row.Fraction(aim)),
            _ => model.Optimize(row.Has("gap") ? row.NonNegative("gap") : null),
        };
        double? cost = row.Has("holding_cost") ? best.Cost : null;
        return new(
            [best.ReorderPoint, best.OrderUpTo, cost, best.FillRate, best.ReadyRate, best.MeanStock, best.MeanBacklog],
            best.Note);
    }

    private static SsItem ReadItem(Case row, bool needsPrices) => new(
        row.Positive("interarrival_mean"),
        row.NonNegative("interarrival_sd"),
        row.Positive("size_mean"),
        row.NonNegative("size_sd"),
        row.NonNegative("lead_time"),
        ZeroIfEmpty(row, "lead_time_sd"))
    {
        OrderCost = needsPrices ? row.NonNegative("order_cost") : ZeroIfEmpty(row, "order_cost"),
        HoldingCost = needsPrices ? row.Positive("holding_cost") : ZeroIfEmpty(row, "holding_cost"),
        BackorderCost = needsPrices ? row.Positive("backorder_cost") : ZeroIfEmpty(row, "backorder_cost"),
    };

    private static double ZeroIfEmpty(Case row, string column) => row.Has(column) ? row.NonNegative(column) : 0;
}
