using Inventory.Models.CompoundDemand;

namespace Inventory.Cli.Solving;

internal static class SsCases
{
    // The exact method's own accuracy. A smaller miss of a target may be none.
    private const double LeastMiss = 1e-8;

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
        return isExact ? Report(row, best, best, best.Note) : ReportApproximate(row, item, best, aim);
    }

    // The policy and its cost are the method's own; the other columns say what that policy really does.
    private static Answer ReportApproximate(Case row, SsItem item, SsResult claimed, string aim)
    {
        SsResult? actual = EvaluateExactly(item, claimed);
        string note = claimed.Note;
        if (actual is null)
        {
            note += " The item is outside the exact method's limits, so the achieved rates are unknown."
                + $" The pdf method predicts a fill rate of {claimed.FillRate:G6} and a ready rate of"
                + $" {claimed.ReadyRate:G6}; mean_stock and mean_backlog are also its predictions.";
            return Report(row, claimed, actual, note);
        }

        if (Targets.Contains(aim))
        {
            double miss = row.Fraction(aim) - (aim == "fill_rate" ? actual.FillRate : actual.ReadyRate);
            if (miss > LeastMiss)
            {
                note += $" This policy misses its {aim} target by {miss:G3}; the exact method meets it.";
            }
        }

        if (row.Has("holding_cost"))
        {
            note += $" The cost is the pdf method's prediction; the true cost is {actual.Cost:G6}.";
        }

        return Report(row, claimed, actual, note);
    }

    // Null for an item that only the pdf method takes.
    private static SsResult? EvaluateExactly(SsItem item, SsResult policy)
    {
        try
        {
            return SsModel.Exact(item).Evaluate(policy.ReorderPoint, policy.OrderUpTo);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static Answer Report(Case row, SsResult chosen, SsResult? actual, string note)
    {
        double? cost = row.Has("holding_cost") ? chosen.Cost : null;
        SsResult bestKnown = actual ?? chosen;
        double?[] values =
        [
            chosen.ReorderPoint, chosen.OrderUpTo, cost,
            actual?.FillRate, actual?.ReadyRate, bestKnown.MeanStock, bestKnown.MeanBacklog,
        ];
        return new(values, note);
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
