using Inventory.Models.SinglePeriod;

namespace Inventory.Cli.Solving;

internal static class NewsvendorCases
{
    public static CaseModel Model { get; } = new(
        Name: "newsvendor",
        Required: ["distribution", "mean", "overage_cost", "underage_cost"],
        OneOf: [],
        Optional: ["sd"],
        Results: ["order_quantity", "cost", "achieved_fill_rate"],
        Solve);

    private static Answer Solve(Case row)
    {
        Newsvendor vendor = new(row.Law("mean", "sd"), row.Positive("overage_cost"), row.NonNegative("underage_cost"));
        NewsvendorResult best = vendor.Optimize();
        return new([best.OrderQuantity, best.Cost, best.FillRate], best.Note);
    }
}
