using Inventory.Models.Numerics;

namespace Inventory.Models.Perishable;

/// <summary>
/// The global optimum under a limit on the lost fraction. For a fixed Q and r, a later T is never dearer and never
/// loses less.
/// </summary>
/// <param name="cycle">The item's sums.</param>
/// <param name="limit">α.</param>
/// <param name="timeStep">The grid of T: 0 for any T, null for no timer.</param>
internal sealed class ServiceSearch(Cycle cycle, double limit, double? timeStep)
{
    // Lost fractions closer than this cannot be told apart.
    private const double Resolution = 1e-9;

    // Far above any lead-time demand, so a larger batch loses no less.
    private const double AmpleDemand = 1e6;

    // The share of T + L by which T first steps back if rounding puts it past the limit.
    private const double FirstRetreat = 1e-15;

    // Keeps a T that is a whole number of steps from being rounded down by one.
    private const double StepSlack = 1e-9;

    // The share by which a cost before rounding must undercut the best, for the next r to be tried.
    private const double LeastPromise = 1e-12;

    private readonly PerishableItem item = cycle.Item;

    // Neighbouring batches have nearly the same reorder point.
    private int lastReorderPoint = (int)(cycle.Item.DemandRate * cycle.Item.LeadTime);

    public QrtResult Best()
    {
        const string Name = "The limit on the lost fraction";
        if (Require.Fraction(limit, Name) < Resolution)
        {
            throw Require.Bad(Name, limit, "give at least 1e-9");
        }

        int ample = AmpleQuantity();
        double leastLost = Earliest(ample).LostFraction;
        if (leastLost > limit)
        {
            string note = FormattableString.Invariant(
                $"No feasible policy: the least lost fraction that can be reached is {leastLost:G6}.");
            QrtResult closest = Earliest(FirstQuantity(leastLost + Resolution, ample));
            return closest with { Outcome = Outcome.Infeasible, Note = note };
        }

        // Rounding holds up to one unit more for r, and one step's demand more for T.
        double ripple = item.HoldingCost * (1 + (item.DemandRate * (timeStep ?? 0)));
        BatchSearch search = new(BestFor, Bound, ripple);
        return search.Least(FirstQuantity(limit, ample)).Described(item.LeadTime, item.ShelfLife);
    }

    // The policy that orders earliest, and so loses least, with this Q.
    private QrtResult Earliest(int quantity) =>
        cycle.Measure(quantity, quantity - 1, timeStep is null ? item.ShelfLife : 0);

    // Each unit added loses less, until a batch cannot be sold within its life or a lead time.
    private int AmpleQuantity()
    {
        int ample = (int)Cycle.Most(item.DemandRate * Math.Min(item.ShelfLife, 2 * item.LeadTime));
        bool largerMayHelp = timeStep is null && item.ShelfLife > 2 * item.LeadTime;
        return largerMayHelp && Earliest(ample).LostFraction > limit
            ? (int)Cycle.Most(Math.Min(item.DemandRate * item.ShelfLife, AmpleDemand))
            : ample;
    }

    private int FirstQuantity(double allowedLoss, int ample) =>
        (int)Root.FirstWhole(q => q >= ample || Earliest((int)q).LostFraction <= allowedLoss, 1, 1, 1);

    // The next batch cannot wait less than not at all. The limit caps the length of a cycle, and so does the lead
    // time, because the shelf is never empty for longer.
    private double Bound(int quantity)
    {
        var (cost, time) = cycle.OpenCost(quantity);
        return cost / Math.Min(time / (1 - limit), time + item.LeadTime);
    }

    private QrtResult BestFor(int quantity)
    {
        Batch batch = new(quantity, cycle.Sold(quantity, item.ShelfLife));
        if (timeStep is not { } step)
        {
            int reorderPoint = Math.Min(LeastReorderPoint(batch, item.ShelfLife), quantity - 1);
            return cycle.Measure(quantity, reorderPoint, item.ShelfLife);
        }

        // From `enough` upwards T passes τ − L, and the wait of the next batch grows with r alone. Below it, of two
        // reorder points that lose the same, the higher one waits less. So the cost before rounding rises both ways.
        int enough = LeastReorderPoint(batch, cycle.LastCall);
        QrtResult? best = null;
        for (int r = enough; r < quantity; r++)
        {
            double time = LatestTime(batch, r, cycle.LastCall, item.ShelfLife);
            bool nextMayWin = Consider(quantity, r, time, step, ref best);
            if (!nextMayWin)
            {
                break;
            }
        }

        for (int r = enough - 1; r >= 0; r--)
        {
            double time = LatestTime(batch, r, 0, cycle.LastCall);
            bool nextMayWin = Consider(quantity, r, time, step, ref best);
            if (!nextMayWin)
            {
                break;
            }
        }

        return best!;
    }

    // Keeps this policy, with T rounded down, if it is the best so far. Says whether rounding cost so much that the
    // next r may still win.
    private bool Consider(int quantity, int reorderPoint, double time, double step, ref QrtResult? best)
    {
        QrtResult exact = cycle.Measure(quantity, reorderPoint, time);
        bool needsRounding = step > 0 && time < item.ShelfLife;
        QrtResult rounded = needsRounding
            ? cycle.Measure(quantity, reorderPoint, Math.Floor((time / step) + StepSlack) / (1 / step))
            : exact;
        best = best is null ? rounded : BatchSearch.Cheaper(best, rounded);
        return needsRounding && exact.Cost < best.Cost * (1 - LeastPromise);
    }

    // The least r that meets the limit with this T; Q if none does.
    private int LeastReorderPoint(Batch batch, double time)
    {
        bool IsEnough(double r) => r >= batch.Quantity || Excess(batch, (int)r, time) <= 0;

        lastReorderPoint = (int)Root.FirstWhole(IsEnough, Math.Min(lastReorderPoint, batch.Quantity), 1, 0);
        return lastReorderPoint;
    }

    // The latest T in a range that meets the limit; the start of the range if none does.
    private double LatestTime(Batch batch, int reorderPoint, double from, double to)
    {
        double ExcessAt(double time) => Excess(batch, reorderPoint, time);
        if (ExcessAt(to) <= 0)
        {
            return to;
        }

        if (ExcessAt(from) >= 0)
        {
            return from;
        }

        double firstStep = Math.Min(to - from, batch.Quantity / item.DemandRate);
        double latest = Root.From(ExcessAt, from, firstStep, to);
        double retreat = FirstRetreat * (latest + item.LeadTime);
        while (latest > from && ExcessAt(latest) > 0)
        {
            latest = Math.Max(from, latest - retreat);
            retreat *= 4;
        }

        return latest;
    }

    private double Excess(Batch batch, int reorderPoint, double time) =>
        cycle.LostFraction(batch.Quantity, batch.Sold, reorderPoint, time) - limit;

    /// <summary>Q, and the mean number of its units that are sold.</summary>
    private readonly record struct Batch(int Quantity, double Sold);
}
