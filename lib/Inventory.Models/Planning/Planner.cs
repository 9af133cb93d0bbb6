using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Simulation;

namespace Inventory.Models.Planning;

/// <summary>From a demand history to a policy, with a trial on periods that the fit did not see.</summary>
public static class Planner
{
    // Spreadsheet arithmetic leaves such amounts where 0 is meant.
    private const double Dust = 1e-12;
    private const double Largest = 1e12;

    /// <summary>Plans from the demand of successive periods.</summary>
    public static ItemPlan Plan(IEnumerable<double> history, PlanTerms terms) => Plan(history.Select(value => (double?)value), terms);

    /// <summary>Plans from the demand of successive periods. A null is a period whose demand is unknown, and is left out.</summary>
    public static ItemPlan Plan(IEnumerable<double?> history, PlanTerms terms)
    {
        ArgumentNullException.ThrowIfNull(terms);
        List<double> known = [];
        List<int> periods = [];
        foreach (var (time, value) in history.Index())
        {
            if (value is { } demand)
            {
                known.Add(demand is >= 0 and <= Largest
                    ? (demand < Dust ? 0 : demand)
                    : throw Require.Bad($"The demand of period {time + 1}", demand, "give a number from 0 to 1e12"));
                periods.Add(time);
            }
        }

        double[] values = [.. known];
        int[] times = [.. periods];
        int count = Require.AtLeast(values.Length, 2, "The number of periods with a known demand"), seen = (int)(7L * count / 10);
        FittedPolicy whole = new(values, times, terms.Checked(), terms.Horizon ?? Math.Max(1, 3 * count / 7));
        FittedPolicy? early = seen < 2 ? null : new(values.AsSpan(0, seen), times, terms, terms.Horizon ?? (count - seen));
        Holdout? holdout = early is null ? null : Replay(early.OrderQuantity, early.ReorderPoint, early.Pack, values[seen..], terms);
        var (cost, low, high) = whole.Cost();
        SampleSummary sample = new(values);
        return new()
        {
            Periods = count,
            Mean = sample.Mean,
            StandardDeviation = Math.Sqrt(sample.Variance),
            Autocorrelation = sample.Autocorrelation,
            DemandModel = PlanWords.Model(whole),
            OrderQuantity = whole.OrderQuantity,
            ReorderPoint = whole.ReorderPoint,
            Cost = cost,
            CostLow = low,
            CostHigh = high,
            Holdout = holdout,
            Textbook = early is null ? null : Textbook(new(values.AsSpan(0, seen)), values[seen..], terms),
            Note = PlanWords.Strains(whole, terms, holdout),
        };
    }

    private static Holdout Textbook(SampleSummary sample, double[] unseen, PlanTerms terms)
    {
        double rate = Math.Max(sample.Mean, 0.5 / sample.Count), quantity = Math.Max(rate / 20, Math.Sqrt(2 * terms.OrderCost * rate / terms.HoldingCost));
        Distribution demand = Distribution.Normal(terms.LeadTime * rate, Math.Sqrt(terms.LeadTime * sample.Variance));
        double reorderPoint = terms.Shortage switch
        {
            FillRateTarget target => Numerics.Root.From(r => demand.At(r).Loss - ((1 - target.Level) * quantity), demand.Mean - quantity, quantity),
            CycleServiceTarget target => demand.Quantile(target.Level),
            CostPerUnit price when terms.HoldingCost * quantity / (price.Cost * rate) is < 1 and var risk => demand.Invert(1 - risk, risk),
            _ => 0,
        };
        return Replay(quantity, reorderPoint, null, unseen, terms);
    }

    // The opening stock is R + Q/2, rounded up to whole packs so that every position is one that the policy was built for.
    private static Holdout Replay(double quantity, double reorderPoint, double? pack, double[] unseen, PlanTerms terms)
    {
        Scenario replay = new(Policy.Rnqt(reorderPoint, quantity, 1), DemandProcess.Replay(unseen), LeadTime.Fixed(terms.LeadTime), unseen.Length, 0)
        {
            InitialStock = reorderPoint + (pack is { } size ? size * Math.Ceiling(quantity / size / 2) : quantity / 2),
            WarmUp = 0,
            Replications = 1,
        };
        Totals totals = new Replication(replay, 0).RunUntil(unseen.Length);
        double stock = totals.StockArea / unseen.Length, cost = (terms.HoldingCost * stock) + (terms.OrderCost * totals.Orders / unseen.Length);
        return new(quantity, reorderPoint, unseen.Length, totals.Demanded, totals.Demanded > 0 ? Math.Max(0, 1 - (totals.Unmet / totals.Demanded)) : null, stock, cost, replay);
    }
}
