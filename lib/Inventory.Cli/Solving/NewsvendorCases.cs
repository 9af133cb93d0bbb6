using Inventory.Models.SinglePeriod;

namespace Inventory.Cli.Solving;

internal static class NewsvendorCases
{
    public static CaseModel Model { get; } = new(
        "newsvendor", ["distribution", "mean", "overage_cost", "underage_cost"], [], ["sd"], ["order_quantity", "cost", "achieved_fill_rate"], Solve);

    private static Answer Solve(Case row)
    {
        NewsvendorResult best = new Newsvendor(row.Law("mean", "sd"), row.Positive("overage_cost"), row.NonNegative("underage_cost")).Optimize();
        return new([best.OrderQuantity, best.Cost, best.FillRate], best.Note);
    }
}
