using Inventory.Cli.Site;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Planning;
using Inventory.Workbook.Display;
using Inventory.Workbook.Sales;

namespace Inventory.Cli.Planning;

/// <summary>What <c>plan</c> says about its results: the closing lines and the page of <c>--report</c>.</summary>
internal static class PlanReport
{
    private const int MostPictures = 8;

    public static string Summary(Portfolio portfolio)
    {
        string planned = $"Planned {portfolio.Largest.Count()} of {Wording.Count(portfolio.Items.Count, "item")}.";
        var ours = PooledHoldout.Of(portfolio.Items, plan => plan.Holdout);
        if (ours.FillRate is null)
        {
            return planned;
        }

        var textbook = PooledHoldout.Of(portfolio.Items, plan => plan.Textbook);
        return $"{planned} The holdout met {100 * ours.FillRate:F1}% of demand with a mean stock of {ours.Stock:F1}; "
            + $"the textbook's policy met {100 * textbook.FillRate:F1}% with {textbook.Stock:F1}.";
    }

    public static string Render(string fileName, SalesHistory history, Portfolio portfolio)
    {
        Section[] sections =
        [
            new("Summary", Overview(portfolio, history.PeriodName)),
            new("ABC classes", Show(portfolio.Classes())),
            new("The largest items", Show(portfolio.Largest.Take(MostPictures).Select(portfolio.Picture))),
            new("Policies", Show(portfolio.Policies(), portfolio.Notes())),
            new("How the file was read", Page.List(history.Understood.Select(Html.Escape))),
        ];
        string title = $"Stock plan for {fileName}";
        string navigation = Page.List(sections.Select(section => section.Link));
        string body = $"<h1>{Html.Escape(title)}</h1>\n{string.Concat(sections.Select(section => section.Markup))}";
        return Page.Render(title, Assets.InlineWithoutFormulas, navigation, body, hasFormulas: false);
    }

    private static string Show(params IEnumerable<IOutput> outputs) =>
        string.Concat(outputs.Select(output => output.Render(Mime.Html)));

    private static string Overview(Portfolio portfolio, string period)
    {
        string style = portfolio.Items.Any(item => item.Error is not null) ? "failed" : "passed";
        string rule = $"At the start of each {period}, look at the stock on hand plus on order, less what is owed. "
            + "If that is at or below R, order the fewest batches of Q that lift it above R.";
        PlanTerms[] distinctTerms = [.. portfolio.Largest.Select(item => item.Terms!).Distinct().Take(2)];
        string terms = distinctTerms is [var shared] ? Describe(shared, period) : "Each item has terms of its own.";
        return $"""
            <p class="notice {style}">{Html.Escape(Summary(portfolio))}</p>
            <p>{rule}
            {Html.Escape(terms)}</p>
            {Show(portfolio.Trial())}
            """;
    }

    private static string Describe(PlanTerms terms, string period)
    {
        string aim = terms.Shortage switch
        {
            FillRateTarget fill => $"the fill-rate target is {100 * fill.Level:G6}%",
            CycleServiceTarget cycle => $"the cycle-service target is {100 * cycle.Level:G6}%",
            _ => $"a unit short costs {((CostPerUnit)terms.Shortage).Cost}",
        };
        return $"The lead time is {Wording.Count(terms.LeadTime, period)}, an order costs {terms.OrderCost}, "
            + $"holding a unit for a {period} costs {terms.HoldingCost}, and {aim}.";
    }

    private sealed record Section(string Title, string Body)
    {
        public string Link => Page.Link("#" + Html.Slug(Title), Title);

        public string Markup => $"<h2 id=\"{Html.Slug(Title)}\">{Title}</h2>\n{Body}\n";
    }
}
