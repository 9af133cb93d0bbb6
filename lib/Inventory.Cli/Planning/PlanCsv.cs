using System.Globalization;
using Inventory.Workbook.Files;
using Inventory.Workbook.Sales;

namespace Inventory.Cli.Planning;

/// <summary>The table that <c>plan</c> writes, with a row per item.</summary>
internal static class PlanCsv
{
    private static readonly (string Name, Func<PlannedItem, string?> Text)[] Columns =
    [
        ("item", item => item.History.Name),
        ("periods", item => Show(item.Plan?.Periods)),
        ("mean", item => Show(item.Plan?.Mean)),
        ("sd", item => Show(item.Plan?.StandardDeviation)),
        ("autocorrelation", item => Show(item.Plan?.Autocorrelation)),
        ("demand_model", item => item.Plan?.DemandModel),
        ("order_quantity", item => Show(item.Plan?.OrderQuantity)),
        ("reorder_point", item => Show(item.Plan?.ReorderPoint)),
        ("cost", item => Show(item.Plan?.Cost)),
        ("cost_low", item => Show(item.Plan?.CostLow)),
        ("cost_high", item => Show(item.Plan?.CostHigh)),
        ("holdout_demand", item => Show(item.Plan?.Holdout?.Demand)),
        ("holdout_fill_rate", item => Show(item.Plan?.Holdout?.FillRate)),
        ("note", item => item.Note),
        ("error", item => item.Error),
    ];

    public static void Write(Portfolio portfolio, TextWriter writer)
    {
        writer.Write(Csv.Document([Columns.Select(column => column.Name)]));
        foreach (PlannedItem item in portfolio.Items)
        {
            writer.Write(Csv.Document([Columns.Select(column => column.Text(item) ?? "")]));
        }
    }

    // Adding 0 turns -0 into 0.
    private static string? Show(double? value) => (value + 0.0)?.ToString(CultureInfo.InvariantCulture);
}
