using Inventory.Models.Demand;
using Inventory.Models.Numerics;
using static System.FormattableString;

namespace Inventory.Models.CompoundDemand;

/// <summary>
/// The PDF method of the chapter "The (s,S)-model", with its formulas corrected. A service level rises from 0 to 1
/// with S, so it is treated as a distribution function and replaced by the gamma with the same two moments.
/// </summary>
/// <remarks>The mean stock is the mean net stock plus the backlog, which at Δ = 0 is not (5.45).</remarks>
public sealed class PdfMethod : SsModel
{
    private const string ApproximateNote = "The pdf method is a two-moment approximation.";

    // The search for the gap reaches this many times its natural scale.
    private const double SearchReach = 10;
    private const int SearchSteps = 20;

    private readonly double meanSize;

    // Raw moments, in mean sizes: of a size D, of its residual life U, and of the lead-time demand V.
    private readonly double[] size;
    private readonly double[] undershoot;
    private readonly double[] leadTimeDemand;

    // κ: how many more customers come in a lead time that starts with an order than in one that starts at random.
    private readonly double extraCustomers;

    internal PdfMethod(SsItem item)
        : base(item)
    {
        // Squared coefficients of variation, and the lead time's mean and variance in mean gaps between customers.
        double gapVariance = Math.Pow(item.InterarrivalSd / item.InterarrivalMean, 2);
        double sizeVariance = Math.Pow(item.SizeSd / item.SizeMean, 2);
        double customers = item.LeadTime / item.InterarrivalMean;
        double leadTimeVariance = Math.Pow(item.LeadTimeSd / item.InterarrivalMean, 2);

        meanSize = item.SizeMean;
        extraCustomers = (gapVariance - 1) / 2;
        size = RawMoments.OfGamma(1, sizeVariance);
        undershoot = RawMoments.OfResidualLife(size, highest: 4);

        double mean = customers + extraCustomers;
        double variance = (mean * sizeVariance) + (customers * gapVariance) + leadTimeVariance
            + ((1 - (gapVariance * gapVariance)) / 12);
        if (!(mean >= 0 && variance >= 0))
        {
            throw NoFit();
        }

        leadTimeDemand = RawMoments.OfGamma(mean, variance);
        LeadTimeDemand = Fit(leadTimeDemand);
        SmallestGap = meanSize * (sizeVariance <= 1 ? 1 : 1.5 * sizeVariance);
    }

    /// <summary>The gamma fitted to the demand in the lead time of an order (5.8), (5.9).</summary>
    public Distribution LeadTimeDemand { get; }

    /// <summary>Condition (5.4): a positive S − s should exceed this.</summary>
    public double SmallestGap { get; }

    /// <summary>The gamma whose distribution function at S stands for the fill rate (5.10), (5.11).</summary>
    public Distribution FillRateCurve(double gap) => Fit(CurvesFor(gap).Fill);

    /// <summary>
    /// The gamma that stands for the ready rate (5.23), (5.24). Its loss function at S is a better backlog than the
    /// chapter's.
    /// </summary>
    public Distribution ReadyRateCurve(double gap) => Fit(CurvesFor(gap).Ready);

    /// <summary>The mean of the highest and lowest net stock of a cycle (5.49).</summary>
    public double InterpolatedStock(double reorderPoint, double gap) =>
        reorderPoint + gap - (meanSize * (leadTimeDemand[1] + (CurvesFor(gap).MeanOrder / 2)));

    /// <summary>The mean stock if the backlog is ignored (5.50).</summary>
    public double StockIgnoringBacklog(double reorderPoint, double gap) =>
        reorderPoint + gap - (meanSize * CurvesFor(gap).Ready[1]);

    private protected override SsResult At(double level, double gap)
    {
        Curves curves = CurvesFor(gap);
        SsResult result = Result(
            level,
            gap,
            meanOrder: meanSize * curves.MeanOrder,
            meanShortfall: meanSize * curves.Ready[1],
            backlog: Backlog(level, curves.Ready),
            fillRate: Fit(curves.Fill).At(level).Cdf,
            readyRate: Fit(curves.Ready).At(level).Cdf);
        return Noted(result);
    }

    private protected override SsResult Meeting(double gap, double target, Service service)
    {
        Distribution curve = service == Service.FillRate ? FillRateCurve(gap) : ReadyRateCurve(gap);
        return At(curve.Quantile(target), gap);
    }

    // (5.54), over the gaps that (5.4) admits.
    private protected override SsResult Cheapest()
    {
        double gapWithBackorders = Item.EconomicGap * Math.Sqrt(1 + (Item.HoldingCost / Item.BackorderCost));
        double widest = SearchReach * (SmallestGap + LeadTimeDemand.StandardDeviation + gapWithBackorders);
        SsResult CheapestAt(double logGap) => Cheapest(SmallestGap * Math.Exp(logGap));
        IEnumerable<double> logGaps = Minimizer.Grid(0, Math.Log(widest / SmallestGap), SearchSteps);
        SsResult best = CheapestAt(Minimizer.Global(logGap => CheapestAt(logGap).Cost, logGaps));

        // Even with no lead time, when a zero gap has no fit, ordering for every customer costs this much.
        bool zeroGapMayWin = best.Cost > Item.OrderCost / Item.InterarrivalMean;
        if (zeroGapMayWin)
        {
            SsResult zeroGap = Cheapest(0);
            best = zeroGap.Cost < best.Cost ? zeroGap : best;
        }

        if (best.Gap > SmallestGap)
        {
            return best;
        }

        return best.AtBound(
            "Condition (5.4) keeps this method from the gaps next to its answer; the exact method tries them.");
    }

    private SsResult Noted(SsResult result)
    {
        result = result with { Note = ApproximateNote };
        bool gapTooSmall = result.Gap > 0 && result.Gap < SmallestGap;
        if (gapTooSmall)
        {
            result = result.Noting(Invariant($"The gap is below {SmallestGap:G4}, outside condition (5.4), ")
                + "so the undershoot is misjudged; the exact method has no such limit.");
        }

        bool stockIsImpossible = result.OrderUpTo > 0 && (result.MeanStock == 0 || result.MeanStock > result.OrderUpTo);
        return stockIsImpossible
            ? result.Noting("It has broken down here: its own mean stock does not lie between 0 and S.")
            : result;
    }

    // The backlog falls from its value at S = 0 as the survival function of the ready-rate curve's residual life.
    private double Backlog(double level, double[] ready)
    {
        double atZero = meanSize * ready[1];
        if (level <= 0)
        {
            return atZero - level;
        }

        return atZero * Fit(RawMoments.OfResidualLife(ready, highest: 2)).At(level).Survival;
    }

    private Curves CurvesFor(double gap)
    {
        double span = Require.NonNegative(gap, "The gap") / meanSize;
        double[] order = span == 0 ? size : RawMoments.OfSum(RawMoments.OfGamma(span, 0), undershoot, highest: 4);

        // The fill rate belongs to V plus the residual life of an order.
        double[] fill = RawMoments.OfSum(leadTimeDemand, RawMoments.OfResidualLife(order, highest: 3), highest: 3);

        // The ready rate takes a size's residual life out again, and adjusts for the arrivals.
        double[] u = undershoot;
        double[] removal =
        [
            1,
            -u[1] - extraCustomers,
            (2 * u[1] * u[1]) - u[2],
            (6 * u[1] * (u[2] - (u[1] * u[1]))) - u[3],
        ];
        return new(order[1], fill, RawMoments.OfSum(fill, removal, highest: 3));
    }

    private Distribution Fit(double[] moments)
    {
        double mean = moments[1];
        double variance = moments[2] - (mean * mean);
        return (mean, variance) switch
        {
            (0, 0) => Distribution.Constant(0),
            ( > 0, >= 0) => Distribution.Gamma(meanSize * mean, meanSize * Math.Sqrt(variance)),
            _ => throw NoFit(),
        };
    }

    private ArgumentException NoFit() => Require.Bad(
        "The number of customers in a lead time",
        Item.LeadTime / Item.InterarrivalMean,
        "that is too few for the pdf method's moments to fit a gamma, so use the exact method");

    /// <summary>For one gap, in mean sizes: the mean order, and the raw moments of the two service curves.</summary>
    private readonly record struct Curves(double MeanOrder, double[] Fill, double[] Ready);
}
