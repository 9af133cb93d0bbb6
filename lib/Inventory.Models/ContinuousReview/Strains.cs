using System.Globalization;
using Inventory.Models.Demand;
using static System.FormattableString;

namespace Inventory.Models.ContinuousReview;

/// <summary>Says in words where a result is approximate, at a bound or absurd.</summary>
internal static class Strains
{
    /// <summary>A figure that misses the true one by more than this share is called approximate.</summary>
    public const double NotableError = 0.01;

    // Above this share of cycles with a second order outstanding, the assumption of one is strained.
    private const double NotableOverlap = 0.05;

    private const double PoorFillRate = 0.5;

    // No stock system can tell so small a share of the mean lead-time demand from nothing.
    private const double VanishingShare = 1e-9;

    /// <summary>A given policy, with a note on how far to trust its figures.</summary>
    public static QrResult OfPolicy(Item item, QrResult result, CostModel model)
    {
        string note = OnFigures(item, result, model);
        return note.Length == 0 ? result : result with { Note = note };
    }

    /// <summary>An optimum, with its outcome and a note on the policy too.</summary>
    /// <param name="item">The item.</param>
    /// <param name="best">The optimum.</param>
    /// <param name="interior">The local optimum that it hides, if it lies at R = 0 and there is one.</param>
    /// <param name="model">The cost that it minimises.</param>
    public static QrResult OfOptimum(Item item, QrResult best, QrResult? interior, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        bool anyDemand = demand.Mean + demand.Variance > 0;
        bool atBound = best.ReorderPoint == 0 && item.Shortage.BoundsReorderPoint && anyDemand;
        string onPolicy = atBound
            ? Join(OnBound(item, best), OnServiceAtBound(item, best, interior, model == CostModel.HadleyWhitin))
            : Join(OnVanishingReorderPoint(demand, best), OnPoorService(item, best));
        string note = Join(onPolicy, OnFigures(item, best, model));
        Outcome outcome = atBound ? Outcome.AtBound : Outcome.Interior;
        return note.Length == 0 ? best : best with { Outcome = outcome, Note = note };
    }

    /// <summary>
    /// The service of an optimum at R = 0. It is a trap if that is poor, or if a local optimum would give better.
    /// </summary>
    public static string OnServiceAtBound(Item item, QrResult best, QrResult? interior, bool backlogEarns)
    {
        string service = Invariant($"runs short in {100 * (1 - best.CycleService):F0}% of cycles")
            + Invariant($" and meets {100 * best.FillRate:F1}% of demand from stock");
        if (interior is null && best.FillRate >= PoorFillRate)
        {
            return $"The policy {service}.";
        }

        string charge = item.Shortage is CostPerStockout
            ? "a stock-out is charged once, however large and long it is"
            : "a unit short is charged once, however long the shelf stays empty";
        string credit = backlogEarns ? ", and a backlog counts as negative stock" : "";
        string remedy = interior is null
            ? "Give a service target, or a backorder cost per time."
            : OnInterior(item.LeadTimeDemand, interior);
        return $"This is the true minimum, but a trap: {charge}{credit}, so the cheapest policy {service}. {remedy}";
    }

    /// <summary>A warning if the formula's stock, and perhaps its cost, is below 0; else empty.</summary>
    public static string OnNegativeStock(QrResult result)
    {
        if (result.MeanStock >= 0)
        {
            return "";
        }

        string figures = result.Cost < 0 ? "mean stock and the cost are" : "mean stock is";
        return $"The {figures} negative, which is impossible: the formula subtracts the backlog from the stock.";
    }

    /// <summary>Two runs of sentences, either of which may be empty.</summary>
    public static string Join(string first, string second) =>
        first.Length == 0 || second.Length == 0 ? first + second : $"{first} {second}";

    private static string OnBound(Item item, QrResult best) =>
        item.Shortage is CostPerUnit perUnit && best.Cost >= perUnit.Cost * item.DemandRate
            ? "R is at its bound of 0, and backordering all demand would cost no more than this policy; "
                + "check the shortage cost."
            : "R is at its bound of 0.";

    private static string OnInterior(Distribution demand, QrResult interior)
    {
        // Three digits of Q or of σ, whichever is smaller, are enough to act on.
        double deviation = demand.StandardDeviation > 0 ? demand.StandardDeviation : demand.Mean;
        double scale = Math.Min(interior.OrderQuantity, deviation);
        int decimals = demand.IsWhole ? 0 : Math.Max(0, 2 - (int)Math.Floor(Math.Log10(scale)));
        string Units(double value) => value.ToString($"F{decimals}", CultureInfo.InvariantCulture);

        return $"The interior optimum is Q = {Units(interior.OrderQuantity)}, R = {Units(interior.ReorderPoint)}, "
            + Invariant($"with a fill rate of {100 * interior.FillRate:F1}% and a cost of {interior.Cost:G6}.");
    }

    // A very skewed law puts much of its mass on amounts that are all but 0.
    private static string OnVanishingReorderPoint(Distribution demand, QrResult best) =>
        best.ReorderPoint > 0 && best.ReorderPoint < VanishingShare * demand.Mean
            ? "R is above 0 only on paper, and the cycle service rests on demands too small to measure; "
                + "go by the fill rate."
            : "";

    private static string OnPoorService(Item item, QrResult best)
    {
        if (best.FillRate >= PoorFillRate || item.Shortage is FillRateTarget)
        {
            return "";
        }

        string remedy = item.Shortage is CycleServiceTarget
            ? "a cycle service does not limit the size of a shortage, so consider a fill rate"
            : "check the cost of running short, or give a service target";
        return Invariant($"Only {100 * best.FillRate:F1}% of demand is met from stock; {remedy}.");
    }

    private static string OnFigures(Item item, QrResult result, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        string onCost = model == CostModel.LongRun ? "" : Join(OnNegativeStock(result), OnCost(demand, result));
        string onLaw = demand.Family == "negative-binomial"
            ? "The fill rate assumes that customers take one unit each."
            : demand.NegativeMassNote;
        return Join(onCost, onLaw);
    }

    private static string OnCost(Distribution demand, QrResult result)
    {
        double overlap = demand.At(result.OrderQuantity).Survival;
        double trueCost = result.LongRunCost;
        if (overlap > NotableOverlap)
        {
            return "This cost assumes one order outstanding, but lead-time demand exceeds Q in "
                + Invariant($"{100 * overlap:F0}% of cycles; the long-run cost is {trueCost:G6}.");
        }

        bool misses = Math.Abs(result.Cost - trueCost) > NotableError * trueCost;
        return misses ? Invariant($"This cost is approximate; the long-run cost is {trueCost:G6}.") : "";
    }
}
