using Inventory.Models.Planning;
using Inventory.Models.Simulation;
using Inventory.Workbook.Figures;
using Inventory.Workbook.Tables;

namespace Inventory.Workbook.Sales;

/// <summary>An item of a sales file, with its plan or the reason for having none.</summary>
/// <param name="History">Its demand.</param>
/// <param name="Terms">What was asked for; null if that could not be read.</param>
/// <param name="Plan">Null if there is an error.</param>
/// <param name="Error">Null if there is a plan.</param>
public sealed record PlannedItem(ItemHistory History, PlanTerms? Terms, ItemPlan? Plan, string? Error)
{
    /// <summary>What the reading and the planning have to say.</summary>
    public string Note => $"{History.Note} {Plan?.Note}".Trim();

    // The holding cost stands in for a unit's price.
    internal double Value => (Plan?.Mean * Terms?.HoldingCost) ?? 0;
}

/// <summary>A plan for every item of a sales file, and the tables and figures that sum them up.</summary>
public sealed class Portfolio
{
    private readonly string period;

    internal Portfolio(SalesHistory history, Func<string, PlanTerms> terms, Action<double> progress, CancellationToken interrupt)
    {
        var items = new PlannedItem[history.Items.Count];
        int done = 0;
        Parallel.For(0, items.Length, new() { MaxDegreeOfParallelism = Environment.ProcessorCount, CancellationToken = interrupt }, i =>
        {
            items[i] = Plan(history.Items[i], terms);
            progress((double)Interlocked.Increment(ref done) / items.Length);
        });
        (Items, period) = (items, history.PeriodName);
    }

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<PlannedItem> Items { get; }

    /// <summary>The planned items by mean demand times holding cost, the largest first.</summary>
    public IEnumerable<PlannedItem> Largest => Items.Where(item => item.Plan is not null).OrderByDescending(item => item.Value);

    /// <summary>Plans every item on the same terms, on all cores.</summary>
    public static Portfolio Plan(SalesHistory history, PlanTerms terms) => Plan(history, _ => terms);

    /// <summary>Plans every item on the terms for its name. An item that fails gets an error, and the rest are still planned.</summary>
    public static Portfolio Plan(SalesHistory history, Func<string, PlanTerms> terms) =>
        new(history ?? throw new ArgumentNullException(nameof(history)), terms, _ => { }, CancellationToken.None);

    /// <summary>The holdout fill rate, pooled by demand, and the stock that it took: ours beside the textbook's.</summary>
    public Table Trial() => Table.Of(
        "The holdout: policies fitted on the first 70% of each history and replayed on the rest.",
        from method in new[] { (Name: "this plan", Result: Pooled(plan => plan.Holdout)), (Name: "textbook Normal (Q,R)", Result: Pooled(plan => plan.Textbook)) }
        select new { method = method.Name, fill = 100 * method.Result.FillRate, stock = method.Result.Stock, cost = method.Result.Cost })
        .Decimals(1, "fill", "stock", "cost").Headings(new { fill = "demand met from stock, %", stock = "mean stock, all items", cost = $"ordering and holding, per {period}" });

    /// <summary>The ABC classes, by mean demand times holding cost.</summary>
    public Table Classes()
    {
        double total = Items.Sum(item => item.Value);
        return Table.Of(
            "ABC classes, by mean demand times holding cost.",
            from each in Classified()
            group each.Item by each.Class into items
            select new
            {
                ABC = $"{items.Key}",
                items = items.Count(),
                share = total > 0 ? 100 * items.Sum(item => item.Value) / total : 0,
                cost = items.Sum(item => item.Plan!.Cost),
                fill = 100 * Pooled(plan => plan.Holdout, items).FillRate,
            })
            .Decimals(1, "share", "cost", "fill").Headings(new { ABC = "class", share = "share of value, %", cost = $"cost per {period}", fill = "holdout fill rate, %" });
    }

    /// <summary>The policies of the largest items.</summary>
    public Table Policies(int most = 200) => Table.Of(
        Largest.Count() > most ? $"The policies of the {most} largest items." : "The policy of each item.",
        from each in Classified().Take(most)
        let plan = each.Item.Plan!
        select new
        {
            item = each.Item.History.Name,
            ABC = $"{each.Class}",
            mean = plan.Mean,
            model = plan.DemandModel,
            Q = plan.OrderQuantity,
            R = plan.ReorderPoint,
            cost = plan.Cost,
            low = plan.CostLow,
            high = plan.CostHigh,
            fill = 100 * plan.Holdout?.FillRate,
        })
        .Decimals(1, "Q", "R", "fill").Decimals(2, "mean", "cost", "low", "high").Headings(new { ABC = "class", low = "95% from", high = "to", fill = "holdout fill, %" });

    /// <summary>The errors, and then the notes of the largest items.</summary>
    public Table Notes(int most = 200) => Table.Of(
        "Errors and notes.",
        Items.Where(item => item.Error is not null).Concat(Largest.Where(item => item.Note.Length > 0)).Take(most).Select(item => new { item = item.History.Name, note = item.Error ?? item.Note }));

    /// <summary>An item's history, beside the stock of its holdout replay.</summary>
    public Figure Picture(PlannedItem item)
    {
        ArgumentNullException.ThrowIfNull(item);
        ItemPlan plan = item.Plan ?? throw new ArgumentException($"{item.History.Name} has no plan to draw. {item.Error}");
        (int Index, double? Demand)[] history = [.. item.History.Demand.Index()];
        int[] known = [.. history.Where(point => point.Demand is not null).Select(point => point.Index + 1)];
        Plot demand = new Plot(period, "units", "history").Steps("demand", history, point => point.Index + 1, point => point.Demand ?? double.NaN), stock = new(period, "net stock", "holdout replay");
        if (plan is not { Holdout: { } ours, Textbook: { } textbook })
        {
            return Figure.Of($"Item {item.History.Name}.", demand);
        }

        int start = known.Length - ours.Periods;
        foreach (var (name, holdout) in new[] { ("this plan", ours), ("textbook", textbook) })
        {
            stock.Steps(name, Simulator.Trace(holdout.Replay).Where(point => point.Kind == EventKind.Demand), point => known[start + (int)point.Time], point => point.NetStock, dashed: holdout == textbook);
        }

        string met = ours.FillRate is { } fill ? FormattableString.Invariant($"met {100 * fill:F1}% of demand from stock, and the textbook's {100 * textbook.FillRate:F1}%") : "had no demand";
        return Figure.Of($"Item {item.History.Name}: {plan.DemandModel}. The replay {met}.", demand.Vertical(known[start], "holdout"), stock);
    }

    internal (double? FillRate, double Stock, double Cost) Pooled(Func<ItemPlan, Holdout?> which, IEnumerable<PlannedItem>? among = null)
    {
        Holdout[] trials = [.. (among ?? Items).Select(item => item.Plan is { } plan ? which(plan) : null).OfType<Holdout>()];
        double demand = trials.Sum(trial => trial.Demand);
        return (demand > 0 ? trials.Sum(trial => trial.Demand * trial.FillRate) / demand : null, trials.Sum(trial => trial.MeanStock), trials.Sum(trial => trial.Cost));
    }

    private static PlannedItem Plan(ItemHistory item, Func<string, PlanTerms> termsFor)
    {
        PlanTerms? terms = null;
        try
        {
            return item.Error is not null ? new(item, null, null, item.Error) : new(item, terms = termsFor(item.Name), Planner.Plan(item.Demand, terms), null);
        }
        catch (Exception error) when (error is ArgumentException or FormatException or ArithmeticException)
        {
            return new(item, terms, null, terms is null ? error.Message : $"Line {Math.Max(1, item.Line)}: {error.Message}");
        }
    }

    private IEnumerable<(PlannedItem Item, char Class)> Classified() => Largest.Zip(Abc.Classify(Largest.Select(item => item.Value)));
}
