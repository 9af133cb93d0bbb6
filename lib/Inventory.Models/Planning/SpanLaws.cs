using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.Planning;

/// <summary>The laws of demand over one period, over the lead time, and over both.</summary>
internal sealed record SpanLaws(Distribution One, Distribution Lead, Distribution Exposure)
{
    private const int Resamples = 2000;

    /// <summary>Counts are negative binomial. A gamma stands in where they are too regular for that, or too large for the steps to matter.</summary>
    public static SpanLaws FromMoments(int leadTime, double mean, Func<int, double> variance, bool isWhole)
    {
        double exposed = variance(leadTime + 1);
        bool counts = isWhole && (mean < 1 || exposed >= mean * (leadTime + 1)) && exposed < 1e4;
        Distribution Law(double total, double spread) => total == 0 ? (counts ? Distribution.Poisson(0) : Distribution.Constant(0))
            : counts ? new CountDistribution(total, spread > 1.001 * total ? spread / total : 1)
            : Distribution.Gamma(total, Math.Clamp(Math.Sqrt(spread), 1e-4 * total, 50 * total));
        return new(Law(mean, variance(1)), Law(leadTime * mean, variance(leadTime)), Law((leadTime + 1) * mean, exposed));
    }

    /// <summary>The history's own totals over every window, wrapped round so that each period counts equally. Independent periods are also reshuffled.</summary>
    public static SpanLaws FromHistory(int leadTime, double[] values, bool independent)
    {
        double[] order = [.. values];
        List<double> lead = [], exposure = [];
        RandomStream random = new(0, 0);
        do
        {
            double total = order.Take(leadTime).Sum();
            for (int i = 0; i < order.Length; i++)
            {
                lead.Add(leadTime == 0 ? 0 : Math.Max(0, total));
                exposure.Add(Math.Max(0, total += order[(i + leadTime) % order.Length]));
                total -= order[i];
            }

            Array.Sort(Array.ConvertAll(order, _ => random.Uniform()), order);
        }
        while (independent && leadTime > 0 && exposure.Count < Resamples);
        return new(Distribution.Empirical(values), leadTime == 0 && !values.All(double.IsInteger) ? Distribution.Constant(0) : Distribution.Empirical(lead), Distribution.Empirical(exposure));
    }

    /// <summary>Whether the history rejects the shape of <see cref="One"/>, by Kolmogorov's distance or by its third moment, each at about the 1% level.</summary>
    public bool Misfits(double[] values, SampleSummary sample, bool isWhole)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        double distance = 0, half = isWhole && !One.IsWhole ? 0.5 : 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            distance = i + 1 < sorted.Length && sorted[i + 1] == sorted[i] ? distance : Math.Max(distance, Math.Abs(One.At(sorted[i] + half).Cdf - ((i + 1.0) / sorted.Length)));
        }

        // A gamma's third central moment is 2σ⁴/μ, and a negative binomial's σ² less. Each period's influence on the gap gives its error.
        double mean = sample.Mean, variance = sample.Variance, ratio = variance / mean, counts = One.IsWhole ? 1 : 0;
        double gap = values.Average(value => Math.Pow(value - mean, 3)) - (variance * ((2 * ratio) - counts));
        SampleSummary influence = new(Array.ConvertAll(values, value => (value - mean) * (Math.Pow(value - mean, 2) - (((4 * ratio) - counts) * (value - mean)) + (2 * ratio * ratio) - (3 * variance))));
        return distance * Math.Sqrt(sample.Count) > 1.63 || Math.Abs(gap) > 2.58 * Math.Sqrt(influence.Variance / sample.Count);
    }
}
