using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.CompoundDemand;

/// <summary>
/// The PDF method of the chapter "The (s,S)-model", with its formulas corrected. A service level rises from 0 to 1 with S,
/// so it is treated as a distribution function and replaced by the gamma with the same two moments.
/// </summary>
public sealed class PdfMethod : SsModel
{
    // Raw moments, from the 0th on, in mean sizes: of a size, of its residual life, and of the lead-time demand.
    private readonly double[] d;
    private readonly double[] u;
    private readonly double[] v;
    private readonly double kappa;
    private readonly double unit;

    internal PdfMethod(SsItem item)
        : base(item)
    {
        double arrivals = Math.Pow(item.InterarrivalSd / item.InterarrivalMean, 2), sizes = Math.Pow(item.SizeSd / item.SizeMean, 2), n = item.LeadTime / item.InterarrivalMean;
        (unit, kappa, d) = (item.SizeMean, (arrivals - 1) / 2, GammaMoments(1, sizes));
        u = [.. Enumerable.Range(0, 5).Select(k => d[k + 1] / (k + 1))];
        double variance = ((n + kappa) * sizes) + (n * arrivals) + Math.Pow(item.LeadTimeSd / item.InterarrivalMean, 2) + ((1 - (arrivals * arrivals)) / 12);
        v = n + kappa >= 0 && variance >= 0 ? GammaMoments(n + kappa, variance) : throw NoFit();
        LeadTimeDemand = Fit(v);
        SmallestGap = unit * (sizes <= 1 ? 1 : 1.5 * sizes);
    }

    /// <summary>The gamma fitted to the demand in the lead time of an order (5.8), (5.9).</summary>
    public Distribution LeadTimeDemand { get; }

    /// <summary>Condition (5.4): a positive S − s should exceed this.</summary>
    public double SmallestGap { get; }

    /// <summary>The gamma whose distribution function at S stands for the fill rate (5.10), (5.11).</summary>
    public Distribution FillRateCurve(double gap) => Fit(Moments(gap).Fill);

    /// <summary>The gamma that stands for the ready rate (5.23), (5.24). Its loss function at S is a better backlog than the chapter's.</summary>
    public Distribution ReadyRateCurve(double gap) => Fit(Moments(gap).Ready);

    /// <summary>The mean of the highest and lowest net stock of a cycle (5.49).</summary>
    public double InterpolatedStock(double reorderPoint, double gap) => reorderPoint + gap - (unit * (v[1] + (Moments(gap).Order / 2)));

    /// <summary>The mean stock if the backlog is ignored (5.50).</summary>
    public double StockIgnoringBacklog(double reorderPoint, double gap) => reorderPoint + gap - (unit * Moments(gap).Ready[1]);

    private protected override SsResult At(double level, double gap)
    {
        var (order, f, x) = Moments(gap);
        double backlog = level <= 0 ? (unit * x[1]) - level : unit * x[1] * Fit([1, x[2] / (2 * x[1]), x[3] / (3 * x[1])]).At(level).Survival;
        return Result(level, gap, unit * order, unit * x[1], backlog, Fit(f).At(level).Cdf, Fit(x).At(level).Cdf) with
        {
            Note = gap > 0 && gap < SmallestGap
                ? FormattableString.Invariant($"The gap is below {SmallestGap:G4}, outside condition (5.4), so the undershoot is misjudged; the exact method has no such limit.")
                : "",
        };
    }

    private protected override SsResult Meeting(double gap, double target, bool ofDemand) => At((ofDemand ? FillRateCurve(gap) : ReadyRateCurve(gap)).Quantile(target), gap);

    // (5.54), over the gaps that (5.4) admits.
    private protected override SsResult Cheapest()
    {
        double widest = 10 * (SmallestGap + LeadTimeDemand.StandardDeviation + (Item.EconomicGap * Math.Sqrt(1 + (Item.HoldingCost / Item.BackorderCost))));
        double Gap(double log) => SmallestGap * Math.Exp(log);
        double found = Minimizer.Global(log => Cheapest(Gap(log)).Cost, Minimizer.Grid(0, Math.Log(widest / SmallestGap), 20));
        SsResult wide = Cheapest(Gap(found));

        // Even with no lead time, when a zero gap has no fit, ordering for every customer costs this much.
        SsResult best = wide.Cost > Item.OrderCost / Item.InterarrivalMean && Cheapest(0) is var none && none.Cost < wide.Cost ? none : wide;
        return best.Gap > SmallestGap ? best : best with { Outcome = Outcome.AtBound, Note = "Condition (5.4) keeps this method from the gaps next to its answer; the exact method tries them." };
    }

    private static double[] GammaMoments(double mean, double variance)
    {
        double[] moments = [1, 0, 0, 0, 0, 0];
        for (int k = 1; k < moments.Length && mean > 0; k++)
        {
            moments[k] = moments[k - 1] * (mean + ((k - 1) * variance / mean));
        }

        return moments;
    }

    private static double[] OfSum(double[] a, double[] b, int highest) =>
        [.. Enumerable.Range(0, highest + 1).Select(k => Enumerable.Range(0, k + 1).Sum(j => MathNet.Numerics.SpecialFunctions.Binomial(k, j) * a[j] * b[k - j]))];

    // The fill rate belongs to V plus the residual life of an order. The ready rate takes a size's residual life out again, and adjusts for the arrivals.
    private (double Order, double[] Fill, double[] Ready) Moments(double gap)
    {
        double span = Require.NonNegative(gap, "The gap") / unit;
        double[] w = span == 0 ? d : OfSum(GammaMoments(span, 0), u, 4), f = OfSum(v, [.. Enumerable.Range(0, 4).Select(k => w[k + 1] / ((k + 1) * w[1]))], 3);
        return (w[1], f, OfSum(f, [1, -u[1] - kappa, (2 * u[1] * u[1]) - u[2], (6 * u[1] * (u[2] - (u[1] * u[1]))) - u[3]], 3));
    }

    private Distribution Fit(double[] moments) => (moments[1], moments[2] - (moments[1] * moments[1])) switch
    {
        (0, 0) => Distribution.Constant(0),
        ( > 0, >= 0 and var variance) => Distribution.Gamma(unit * moments[1], unit * Math.Sqrt(variance)),
        _ => throw NoFit(),
    };

    private ArgumentException NoFit() =>
        Require.Bad("The number of customers in a lead time", Item.LeadTime / Item.InterarrivalMean, "that is too few for the pdf method's moments to fit a gamma, so use the exact method");
}
