using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Estimation;
using Inventory.Models.Numerics;
using Inventory.Models.Simulation;

namespace Inventory.Models.Planning;

/// <summary>From a demand history to a policy, with a trial on periods that the fit did not see.</summary>
public static class Planner
{
    // Spreadsheet arithmetic leaves such amounts where 0 is meant.
    private const double Dust = 1e-12;
    private const double Largest = 1e12;

    private const int FewestToFit = 2;

    // The trial fits on so many tenths of the history, and replays the rest.
    private const long SeenTenths = 7;
    private const long UnseenTenths = 10 - SeenTenths;

    /// <summary>Plans from the demand of successive periods.</summary>
    public static ItemPlan Plan(IEnumerable<double> history, PlanTerms terms) =>
        Plan(history.Select(value => (double?)value), terms);

    /// <summary>
    /// Plans from the demand of successive periods. A null is a period whose demand is unknown, and is left out.
    /// </summary>
    public static ItemPlan Plan(IEnumerable<double?> history, PlanTerms terms)
    {
        ArgumentNullException.ThrowIfNull(terms);
        var (values, times) = KnownDemands(history);
        Require.AtLeast(values.Length, FewestToFit, "The number of periods with a known demand");

        // By default the policy looks as far ahead, for its history, as the one in the trial.
        int horizon = terms.Horizon ?? (int)Math.Max(1, UnseenTenths * values.Length / SeenTenths);
        FittedPolicy policy = new(values, times, terms.Checked(), horizon);
        var (holdout, textbook) = Trial(values, times, terms);
        var (cost, low, high) = policy.Cost();
        SeriesSums sample = SeriesSums.OfSales(values);
        PlanWords words = new(policy, terms, holdout);
        return new()
        {
            Periods = values.Length,
            Mean = sample.Mean,
            StandardDeviation = Math.Sqrt(sample.Variance),
            Autocorrelation = sample.Autocorrelation,
            DemandModel = words.Model(),
            OrderQuantity = policy.OrderQuantity,
            ReorderPoint = policy.ReorderPoint,
            Cost = cost,
            CostLow = low,
            CostHigh = high,
            Holdout = holdout,
            Textbook = textbook,
            Note = words.Strains(),
        };
    }

    private static (double[] Values, int[] Times) KnownDemands(IEnumerable<double?> history)
    {
        List<double> values = [];
        List<int> times = [];
        foreach (var (time, value) in history.Index())
        {
            if (value is not { } demand)
            {
                continue;
            }

            if (demand is not (>= 0 and <= Largest))
            {
                throw Require.Bad($"The demand of period {time + 1}", demand, "give a number from 0 to 1e12");
            }

            values.Add(demand < Dust ? 0 : demand);
            times.Add(time);
        }

        return ([.. values], [.. times]);
    }

    // The planner's policy and the textbook's, each fitted on the start of the history and replayed on the rest.
    private static (Holdout? Planned, Holdout? Textbook) Trial(double[] values, int[] times, PlanTerms terms)
    {
        int seenCount = (int)(SeenTenths * values.Length / 10);
        if (seenCount < FewestToFit)
        {
            return (null, null);
        }

        ReadOnlySpan<double> seen = values.AsSpan(0, seenCount);
        double[] unseen = values[seenCount..];
        FittedPolicy early = new(seen, times, terms, terms.Horizon ?? unseen.Length);
        Holdout planned = Replay(early.OrderQuantity, early.ReorderPoint, early.Pack, unseen, terms);

        var (quantity, reorderPoint) = TextbookPolicy(SeriesSums.OfSales(seen), terms);
        Holdout textbook = Replay(quantity, reorderPoint, pack: null, unseen, terms);
        return (planned, textbook);
    }

    // The economic order quantity, and a reorder point for Normal lead-time demand with no undershoot.
    private static (double Quantity, double ReorderPoint) TextbookPolicy(SeriesSums sample, PlanTerms terms)
    {
        double rate = Math.Max(sample.Mean, DemandOutlook.UnseenDemand / sample.Count);
        double economic = Math.Sqrt(2 * terms.OrderCost * rate / terms.HoldingCost);
        double quantity = Math.Max(rate / PeriodicCost.MostBatchesPerPeriod, economic);
        var demand = Distribution.Normal(terms.LeadTime * rate, Math.Sqrt(terms.LeadTime * sample.Variance));
        double reorderPoint = terms.Shortage switch
        {
            FillRateTarget target => LevelForShortage(demand, (1 - target.Level) * quantity, quantity),
            CycleServiceTarget target => demand.Quantile(target.Level),
            CostPerUnit price => LevelForRisk(demand, terms.HoldingCost * quantity / (price.Cost * rate)),
            _ => 0,
        };
        return (quantity, reorderPoint);
    }

    private static double LevelForShortage(Distribution demand, double shortage, double quantity) =>
        Root.From(level => demand.At(level).Loss - shortage, start: demand.Mean - quantity, step: quantity);

    // A risk of 1 or more means that shortages are too cheap to hold any stock against.
    private static double LevelForRisk(Distribution demand, double risk) =>
        risk < 1 ? demand.Invert(1 - risk, risk) : 0;

    private static Holdout Replay(double quantity, double reorderPoint, double? pack, double[] unseen, PlanTerms terms)
    {
        // The opening stock is R + Q/2, rounded up to whole packs so that every position is one that the policy was
        // built for.
        double halfBatch = pack is { } size ? size * Math.Ceiling(quantity / size / 2) : quantity / 2;
        int periods = unseen.Length;
        Policy policy = Policy.Rnqt(reorderPoint, quantity, 1);
        Scenario replay = new(policy, DemandProcess.Replay(unseen), LeadTime.Fixed(terms.LeadTime), periods, 0)
        {
            InitialStock = reorderPoint + halfBatch,
            WarmUp = 0,
            Replications = 1,
        };
        Totals totals = new Replication(replay, 0).RunUntil(periods);

        double? fillRate = totals.Demanded > 0 ? Math.Max(0, 1 - (totals.Unmet / totals.Demanded)) : null;
        double stock = totals.StockArea / periods;
        double cost = (terms.HoldingCost * stock) + (terms.OrderCost * totals.Orders / periods);
        return new(quantity, reorderPoint, periods, totals.Demanded, fillRate, stock, cost, replay);
    }
}
