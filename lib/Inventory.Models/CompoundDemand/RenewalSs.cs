using System.Runtime.Intrinsics;
using Inventory.Models.Numerics;

namespace Inventory.Models.CompoundDemand;

/// <summary>
/// The net stock is S − Y − V, where Y has the distribution function M(y)/M(Δ) and V is the independent demand
/// of a lead time. Inside, amounts are counted in mean sizes.
/// </summary>
internal sealed class RenewalSs : SsModel
{
    // The ready rate jumps at S = 0, so a search for a low one stops just above.
    private const double LowestLevel = 1e-9;

    private readonly double unit;
    private readonly double variation;
    private readonly double customers;
    private readonly RenewalFunction renewal;
    private readonly LeadTimeMixture demand;

    public RenewalSs(SsItem item)
        : base(item)
    {
        (unit, variation, customers) = (item.SizeMean, item.SizeSd / item.SizeMean, item.LeadTime / item.InterarrivalMean);
        double shape = variation is >= 0.02 and <= 10
            ? 1 / (variation * variation)
            : throw Require.Bad("The deviation of the demand size", item.SizeSd, "give 0 for a constant size, or from 0.02 to 10 times the mean");
        (renewal, demand) = (new(shape), new(new(item), shape));
    }

    private double Spread => Math.Sqrt(1 + ((customers + 1) * (Math.Pow(variation, 2) + Math.Pow(Item.InterarrivalSd / Item.InterarrivalMean, 2))) + Math.Pow(Item.LeadTimeSd / Item.InterarrivalMean, 2));

    private protected override SsResult At(double level, double gap)
    {
        double top = level / unit, span = gap / unit, visits = renewal.At(span);
        Vector256<double> Measures(double y)
        {
            var (empty, backlog, unmet) = demand.At(top - y);
            return Vector256.Create(empty, backlog, unmet, y);
        }

        // Taking out the value at y = 0 tames the density, which is unbounded there for erratic sizes.
        Vector256<double> atTop = Measures(0), total = default, tolerance = 1e-7 * visits * Vector256.Create(1, Spread, 1, 1);
        double from = 0;
        foreach (double to in Edges(top, span))
        {
            // Crowding the nodes towards the ends smooths the powers of y and of S − y found there.
            double start = from, width = to - from;
            Vector256<double> Integrand(double t)
            {
                double y = start + (width * t * t * t * (10 + (t * ((6 * t) - 15))));
                return 30 * width * Math.Pow(t * (1 - t), 2) * renewal.Density(y) * (Measures(y) - atTop);
            }

            total += Quadrature.Adaptive(Integrand, 0, 1, tolerance);
            from = to;
        }

        Vector256<double> mean = atTop + (total / visits);
        return Result(level, gap, visits * unit, (mean[3] + customers) * unit, Math.Max(0, mean[1]) * unit, 1 - mean[2], 1 - mean[0]);
    }

    private protected override SsResult Meeting(double gap, double target, bool ofDemand)
    {
        SsResult? last = null;
        double Excess(double level)
        {
            last = level == last?.OrderUpTo ? last : At(level, gap);
            return (ofDemand ? last.FillRate : last.ReadyRate) - target is var excess && Math.Abs(excess) < 1e-9 * Math.Min(target, 1 - target) ? 0 : excess;
        }

        double guess = Math.Max(LowestLevel * unit, (target * gap) + (unit * (customers + (Spread * StandardNormal.Quantile(target))))), step = unit * Spread / 2;
        double found = Excess(guess) < 0 ? Root.From(Excess, guess, step) : Root.From(Excess, guess, -step, LowestLevel * unit);
        SsResult result = found == last?.OrderUpTo ? last : At(found, gap);
        return found > LowestLevel * unit ? result : result with { Outcome = Outcome.AtBound, Note = "Any S above 0 meets the target, because so few customers come in a lead time." };
    }

    private protected override SsResult Cheapest(double gap) =>
        base.Cheapest(gap) is { Outcome: not Outcome.AtBound } inside ? inside : At(0, gap) with { Outcome = Outcome.AtBound, Note = "It is cheapest to hold no stock." };

    // Widening the gap pays while the cost rate of the position s is below the average cost.
    private protected override SsResult Cheapest()
    {
        Dictionary<double, SsResult> solved = [];
        SsResult Best(double gap) => solved.TryGetValue(gap, out SsResult? known) ? known : solved[gap] = Cheapest(gap);
        double Marginal(double gap)
        {
            SsResult best = Best(gap);
            double rate = (Item.HoldingCost * (best.ReorderPoint - (customers * unit))) + ((Item.HoldingCost + Item.BackorderCost) * unit * demand.At(best.ReorderPoint / unit).Backlog);
            return Math.Abs(rate - best.Cost) <= 1e-7 * best.Cost ? 0 : rate - best.Cost;
        }

        double guess = Item.EconomicGap;
        if (guess == 0)
        {
            return Best(0);
        }

        double found = Marginal(guess) < 0 ? Root.From(Marginal, guess, guess / 2) : Root.From(Marginal, guess, -guess / 2, 0);

        // Regular sizes give the cost a dip near each multiple of the mean size.
        double[] nearby = variation < 0.5 && found < renewal.Settled * unit ? [.. Minimizer.Grid(Math.Max(0, found - (2 * unit)), found + (2 * unit), 20)] : [];
        return nearby.Zip(nearby.Skip(1)).Where(step => Marginal(step.First) < 0 && Marginal(step.Second) >= 0)
            .Select(step => Best(Root.Between(Marginal, step.First, step.Second))).Prepend(Best(found)).MinBy(result => result.Cost)!;
    }

    // Panels short enough that no peak of the renewal density, and no part of V's range, can hide between the nodes.
    private IEnumerable<double> Edges(double top, double span)
    {
        List<double> edges = [top, top - demand.Low, top - demand.High, renewal.Settled, span];
        for (double y = 0; variation < 0.3 && y < Math.Min(span, renewal.Settled); y += 8 * variation * Math.Sqrt(1 + y))
        {
            edges.Add(y);
        }

        return edges.Where(y => y > 0 && y <= span).Distinct().Order();
    }
}
