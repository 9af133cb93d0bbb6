using System.Runtime.Intrinsics;
using Inventory.Models.Numerics;

namespace Inventory.Models.CompoundDemand;

/// <summary>
/// The net stock is S − Y − V, where Y has the distribution function M(y)/M(Δ) and V is the independent demand
/// of a lead time. Inside, amounts are counted in mean sizes.
/// </summary>
internal sealed class RenewalSs : SsModel
{
    // Limits on the coefficient of variation of a size.
    private const double SmallestVariation = 0.02;
    private const double LargestVariation = 10;

    // Below these variations the renewal density has narrow peaks, and the cost has several dips.
    private const double PeakedBelow = 0.3;
    private const double RippledBelow = 0.5;
    private const double DeviationsInAPanel = 8;

    // Dips are sought this many mean sizes to each side of the first one found.
    private const double RippleReach = 2;
    private const int RippleSteps = 20;

    // The ready rate jumps at S = 0, so a search for a low one stops just above.
    private const double LowestLevel = 1e-9;

    private const double QuadratureTolerance = 1e-7;
    private const double ServiceTolerance = 1e-9;
    private const double CostTolerance = 1e-7;

    // The four quantities that are averaged over Y at once, by their places in a vector.
    private const int Stockout = 0;
    private const int Backlog = 1;
    private const int Unmet = 2;
    private const int Depth = 3;

    private readonly double meanSize;
    private readonly double variation;
    private readonly double customers;

    // Roughly the deviation of V, and at least 1: the scale of tolerances and first steps.
    private readonly double spread;
    private readonly RenewalFunction renewal;
    private readonly LeadTimeMixture demand;

    public RenewalSs(SsItem item)
        : base(item)
    {
        meanSize = item.SizeMean;
        variation = item.SizeSd / item.SizeMean;
        customers = item.LeadTime / item.InterarrivalMean;
        if (variation is not (>= SmallestVariation and <= LargestVariation))
        {
            throw Require.Bad(
                "The deviation of the demand size",
                item.SizeSd,
                "give 0 for a constant size, or from 0.02 to 10 times the mean");
        }

        double varianceOfACustomer = Math.Pow(variation, 2) + Math.Pow(item.InterarrivalSd / item.InterarrivalMean, 2);
        double leadTimeVariance = Math.Pow(item.LeadTimeSd / item.InterarrivalMean, 2);
        spread = Math.Sqrt(1 + ((customers + 1) * varianceOfACustomer) + leadTimeVariance);

        double shape = 1 / (variation * variation);
        renewal = new(shape);
        demand = new(new CustomerCount(item), shape, renewal.Settled);
    }

    private protected override SsResult At(double level, double gap)
    {
        double span = gap / meanSize;
        double visits = renewal.At(span);
        Vector256<double> mean = MeanOverPositions(level / meanSize, span, visits);
        return Result(
            level,
            gap,
            meanOrder: visits * meanSize,
            meanShortfall: (mean[Depth] + customers) * meanSize,
            backlog: Math.Max(0, mean[Backlog]) * meanSize,
            fillRate: 1 - mean[Unmet],
            readyRate: 1 - mean[Stockout]);
    }

    private protected override SsResult Meeting(double gap, double target, Service service)
    {
        // The search asks for its first and last points twice.
        SsResult? latest = null;
        SsResult Policy(double level)
        {
            if (latest is null || latest.OrderUpTo != level)
            {
                latest = At(level, gap);
            }

            return latest;
        }

        double Excess(double level)
        {
            double excess = Achieved(Policy(level), service) - target;
            return Math.Abs(excess) < ServiceTolerance * Math.Min(target, 1 - target) ? 0 : excess;
        }

        double lowest = LowestLevel * meanSize;
        double demandQuantile = meanSize * (customers + (spread * StandardNormal.Quantile(target)));
        double guess = Math.Max(lowest, (target * gap) + demandQuantile);
        double step = meanSize * spread / 2;
        double found = Excess(guess) < 0 ? Root.From(Excess, guess, step) : Root.From(Excess, guess, -step, lowest);
        if (found > lowest)
        {
            return Policy(found);
        }

        return Policy(found).AtBound("Any S above 0 meets the target, because so few customers come in a lead time.");
    }

    private protected override SsResult Cheapest(double gap)
    {
        SsResult best = base.Cheapest(gap);
        return best.Outcome == Outcome.AtBound ? At(0, gap).AtBound(NoStockNote) : best;
    }

    private protected override SsResult Cheapest()
    {
        SsResult best = new GapSearch(this).Best();
        return best.Gap == 0 ? best.AtBound("It is cheapest to order after every customer, with s = S.") : best;
    }

    private static Vector256<double> Measures(Shortfall shortfall, double depth) =>
        Vector256.Create(shortfall.Stockout, shortfall.Backlog, shortfall.Unmet, depth);

    // Averages over the depth Y of the position below S, from 0 to the span.
    private Vector256<double> MeanOverPositions(double top, double span, double visits)
    {
        // Taking out the value at y = 0 tames the density, which is unbounded there for erratic sizes.
        Vector256<double> atTop = Measures(demand.At(top), 0);
        Vector256<double> tolerance = QuadratureTolerance * visits * Vector256.Create(1, spread, 1, 1);
        Vector256<double> total = default;
        double from = 0;

        // Regular sizes give the density a peak for each customer of a cycle. The peaks that lie wholly inside the
        // span have a closed form, which leaves to quadrature only the few that its end cuts.
        int wholePeaks = variation < PeakedBelow ? renewal.SizesSurelyWithin(span) : 0;
        if (wholePeaks > 0)
        {
            double sumOfDepths = wholePeaks * (wholePeaks + 1) / 2.0;
            total = Measures(demand.SumBelow(top, wholePeaks), sumOfDepths) - (wholePeaks * atTop);
            from = renewal.LeastSum(wholePeaks + 1);
        }

        foreach (double to in PanelEnds(top, from, span))
        {
            double start = from;
            double width = to - from;

            // Crowding the nodes towards the ends smooths the powers of y and of S − y found there.
            Vector256<double> Integrand(double t)
            {
                double y = start + (width * t * t * t * (10 + (t * ((6 * t) - 15))));
                double slope = 30 * width * Math.Pow(t * (1 - t), 2);
                return slope * renewal.Density(y, wholePeaks) * (Measures(demand.At(top - y), y) - atTop);
            }

            total += Quadrature.Adaptive(Integrand, 0, 1, tolerance);
            from = to;
        }

        return atTop + (total / visits);
    }

    // Panels short enough that no peak of the renewal density, and no part of V's range, can hide between the nodes.
    private IEnumerable<double> PanelEnds(double top, double from, double span)
    {
        List<double> ends =
            [top, top - demand.Low, top - demand.ExponentialFrom, top - demand.High, renewal.Settled, span];
        double peaksEnd = variation < PeakedBelow ? Math.Min(span, renewal.Settled) : 0;
        double depth = from;
        while (depth < peaksEnd)
        {
            ends.Add(depth);
            depth += DeviationsInAPanel * variation * Math.Sqrt(1 + depth);
        }

        return ends.Where(end => end > from && end <= span).Distinct().Order();
    }

    // The holding and backorder cost per time that a position brings about a lead time later.
    private double CostRate(double position)
    {
        double netStock = position - (customers * meanSize);
        double backlog = demand.At(position / meanSize).Backlog;
        return (Item.HoldingCost * netStock) + ((Item.HoldingCost + Item.BackorderCost) * meanSize * backlog);
    }

    /// <summary>Widening the gap pays while the cost rate of the position s is below the average cost.</summary>
    private sealed class GapSearch(RenewalSs model)
    {
        private readonly Dictionary<double, SsResult> solved = [];

        public SsResult Best()
        {
            double guess = model.Item.EconomicGap;
            if (guess == 0)
            {
                return Solve(0);
            }

            double gap = Marginal(guess) < 0
                ? Root.From(Marginal, guess, guess / 2)
                : Root.From(Marginal, guess, -guess / 2, limit: 0);

            // Regular sizes give the cost a dip near each multiple of the mean size.
            bool rippled = model.variation < RippledBelow && gap < model.renewal.Settled * model.meanSize;
            return rippled ? BestDipNear(gap) : Solve(gap);
        }

        private SsResult BestDipNear(double gap)
        {
            double reach = RippleReach * model.meanSize;
            double[] gaps = [.. Minimizer.Grid(Math.Max(0, gap - reach), gap + reach, RippleSteps)];
            SsResult best = Solve(gap);
            foreach (var (left, right) in gaps.Zip(gaps.Skip(1)))
            {
                bool holdsADip = Marginal(left) < 0 && Marginal(right) >= 0;
                if (holdsADip)
                {
                    SsResult dip = Solve(Root.Between(Marginal, left, right));
                    best = dip.Cost < best.Cost ? dip : best;
                }
            }

            return best;
        }

        // Has the sign of the cost's slope in the gap.
        private double Marginal(double gap)
        {
            SsResult policy = Solve(gap);
            double excess = model.CostRate(policy.ReorderPoint) - policy.Cost;
            return Math.Abs(excess) <= CostTolerance * policy.Cost ? 0 : excess;
        }

        private SsResult Solve(double gap)
        {
            if (!solved.TryGetValue(gap, out SsResult? policy))
            {
                policy = model.Cheapest(gap);
                solved[gap] = policy;
            }

            return policy;
        }
    }
}
