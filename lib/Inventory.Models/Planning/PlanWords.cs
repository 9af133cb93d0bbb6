using Inventory.Models.ContinuousReview;
using static System.FormattableString;

namespace Inventory.Models.Planning;

/// <summary>A plan's model and its strains, in plain words. No threshold here changes a policy.</summary>
internal static class PlanWords
{
    public static string Model(FittedPolicy policy)
    {
        DemandOutlook outlook = policy.Outlook;
        SampleSummary sample = outlook.Sample;

        // Syntetos, Boylan and Croston's line for intermittence, and Fisher's test of dispersion.
        bool overDispersed = outlook.IsWhole && sample.Variance > sample.Mean * (1 + (2 * Math.Sqrt(2.0 / (sample.Count - 1))));
        string?[] parts =
        [
            sample.Sales == 0 ? "no sales" : sample.Variance == 0 ? "constant" : sample.Count > 1.32 * sample.Sales ? "intermittent" : "fast",
            overDispersed ? "over-dispersed" : null,
            outlook.Dynamics switch { Dynamics.Autocorrelated => "autocorrelated", Dynamics.Drifting => "drifting level", _ => null },
            outlook.Season.Length > 1 ? "seasonal" : null,
        ];
        return $"{string.Join(", ", parts.OfType<string>())} ({policy.Family})";
    }

    public static string Strains(FittedPolicy policy, PlanTerms terms, Holdout? holdout)
    {
        DemandOutlook outlook = policy.Outlook;
        SampleSummary sample = outlook.Sample;
        double unit = policy.Pack ?? 1, change = sample.Slope * sample.Count, deviation = Math.Sqrt(sample.Variance);
        bool trends = outlook.Dynamics != Dynamics.Independent && Math.Abs(change) > Math.Max(0.3 * sample.Mean, 4 * deviation * Math.Sqrt(12.0 / sample.Count));
        string?[] notes =
        [
            sample.Sales == 0 ? "Nothing was sold. This policy covers a rare first sale; consider not stocking the item."
                : sample.Sales < Math.Min(10, sample.Count) ? Invariant($"Too few sales to be sure of the policy: {sample.Sales} of {sample.Count} periods had any.")
                : sample.Count < Math.Max(20, 3 * terms.LeadTime) ? Invariant($"The history of {sample.Count} periods is too short to be sure of the policy.") : null,
            trends ? $"Demand has {(change > 0 ? "a rising" : "a falling")} trend, which the policy does not project; plan again often." : null,
            outlook.Dynamics != Dynamics.Drifting ? null
                : Math.Abs(outlook.Mean - sample.Mean) < 0.1 * sample.Mean ? "The level drifts, so the policy carries extra stock."
                : Invariant($"The level drifts: the policy expects {Rough(unit * outlook.Mean)} a period, against a past mean of {Rough(unit * sample.Mean)}."),
            outlook.Season.Length > 1 ? Invariant($"Demand has a season of {outlook.Season.Length} periods; one reorder point serves its peaks worse than its troughs.") : null,
            sample.Sales >= 10 && sample.Largest > sample.Mean + (Math.Sqrt(sample.Count / 3.0) * deviation) && sample.Largest > 5 * sample.Mean * sample.Count / sample.Sales
                ? Invariant($"One period of {unit * sample.Largest:G12} units drives much of the safety stock; check that it is real.") : null,
            unit > 1 ? Invariant($"Every sale is a multiple of {unit}, so the policy is too.") : null,
            policy.ReorderPoint < 0 ? "The reorder point is below 0: the batch is so large that the target allows a backlog before each order." : null,
            policy.OrderQuantity < unit * outlook.Mean / 2 ? "Orders are so cheap that most reviews order several batches." : null,
            holdout is null ? "The history is too short for a holdout." : null,
            terms.Shortage is FillRateTarget target && holdout?.FillRate < target.Level - 0.05 ? "The holdout missed the target by more than 5 points." : null,
        ];
        return string.Join(' ', notes.OfType<string>());
    }

    private static string Rough(double value) => value >= 100 ? Invariant($"{value:F0}") : Invariant($"{value:G3}");
}
