using System.Globalization;
using Inventory.Cli.Site;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Planning;
using Inventory.Workbook.Display;
using Inventory.Workbook.Files;
using Inventory.Workbook.Sales;

namespace Inventory.Cli.Planning;

/// <summary>What <c>plan</c> writes: the CSV, the closing lines and the report.</summary>
internal static class PlanOutput
{
    private const int MostPictures = 8;

    private static readonly string[] Columns =
    [
        "item", "periods", "mean", "sd", "autocorrelation", "demand_model", "order_quantity", "reorder_point", "cost", "cost_low", "cost_high", "holdout_demand", "holdout_fill_rate", "note", "error",
    ];

    public static void WriteCsv(Portfolio portfolio, TextWriter writer)
    {
        static string Show(double? value) => (value + 0.0)?.ToString(CultureInfo.InvariantCulture) ?? "";
        writer.Write(Csv.Document([Columns]));
        foreach (PlannedItem item in portfolio.Items)
        {
            var plan = item.Plan;
            writer.Write(Csv.Document([[
                item.History.Name, Show(plan?.Periods), Show(plan?.Mean), Show(plan?.StandardDeviation), Show(plan?.Autocorrelation), plan?.DemandModel ?? "",
                Show(plan?.OrderQuantity), Show(plan?.ReorderPoint), Show(plan?.Cost), Show(plan?.CostLow), Show(plan?.CostHigh),
                Show(plan?.Holdout?.Demand), Show(plan?.Holdout?.FillRate), item.Note, item.Error ?? ""]]));
        }
    }

    public static string Summary(Portfolio portfolio)
    {
        var (ours, textbook) = (portfolio.Pooled(plan => plan.Holdout), portfolio.Pooled(plan => plan.Textbook));
        return $"Planned {portfolio.Largest.Count()} of {Wording.Count(portfolio.Items.Count, "item")}."
            + (ours.FillRate is null ? "" : $" The holdout met {100 * ours.FillRate:F1}% of demand with a mean stock of {ours.Stock:F1}; the textbook's policy met {100 * textbook.FillRate:F1}% with {textbook.Stock:F1}.");
    }

    public static string Report(string name, SalesHistory history, Portfolio portfolio)
    {
        static string Show(IOutput output) => output.Render(Mime.Html);
        var terms = portfolio.Largest.Select(item => item.Terms!).Distinct().Take(2).ToArray();
        (string Title, string Body)[] sections =
        [
            ("Summary", $"""
                <p class="notice {(portfolio.Items.Any(item => item.Error is not null) ? "failed" : "passed")}">{Html.Escape(Summary(portfolio))}</p>
                <p>At the start of each {history.PeriodName}, look at the stock on hand plus on order, less what is owed. If that is at or below R, order the fewest batches of Q that lift it above R.
                {(terms is [var shared] ? Html.Escape(Describe(shared, history.PeriodName)) : "Each item has terms of its own.")}</p>
                {Show(portfolio.Trial())}
                """),
            ("ABC classes", Show(portfolio.Classes())),
            ("The largest items", string.Concat(portfolio.Largest.Take(MostPictures).Select(item => Show(portfolio.Picture(item))))),
            ("Policies", Show(portfolio.Policies()) + Show(portfolio.Notes())),
            ("How the file was read", $"<ul>{string.Concat(history.Understood.Select(line => $"<li>{Html.Escape(line)}</li>"))}</ul>"),
        ];
        return Page.Render(
            $"Stock plan for {name}",
            Assets.InlineWithoutFormulas,
            $"<ul>{string.Concat(sections.Select(section => $"<li>{Page.Link("#" + Html.Slug(section.Title), section.Title)}</li>"))}</ul>",
            $"<h1>Stock plan for {Html.Escape(name)}</h1>\n{string.Concat(sections.Select(section => $"<h2 id=\"{Html.Slug(section.Title)}\">{section.Title}</h2>\n{section.Body}\n"))}",
            hasFormulas: false);
    }

    private static string Describe(PlanTerms terms, string period) =>
        $"The lead time is {Wording.Count(terms.LeadTime, period)}, an order costs {terms.OrderCost}, holding a unit for a {period} costs {terms.HoldingCost}, and " + terms.Shortage switch
        {
            FillRateTarget fill => $"the fill-rate target is {100 * fill.Level:G6}%.",
            CycleServiceTarget cycle => $"the cycle-service target is {100 * cycle.Level:G6}%.",
            var price => $"a unit short costs {((CostPerUnit)price).Cost}.",
        };
}
