using Inventory.Models.Numerics;

namespace Inventory.Models.Perishable;

/// <summary>The global optimum under a limit on the lost fraction. For a fixed Q and r, a later T is never dearer and never loses less.</summary>
/// <param name="cycle">The item's sums.</param>
/// <param name="limit">α.</param>
/// <param name="timeStep">The grid of T: 0 for any T, null for no timer.</param>
internal sealed class ServiceSearch(Cycle cycle, double limit, double? timeStep)
{
    private readonly PerishableItem item = cycle.Item;

    // Neighbouring batches have nearly the same reorder point.
    private int lastReorderPoint = (int)(cycle.Item.DemandRate * cycle.Item.LeadTime);

    public QrtResult Best()
    {
        if (Require.Fraction(limit, "The limit on the lost fraction") < 1e-9)
        {
            throw Require.Bad("The limit on the lost fraction", limit, "give at least 1e-9");
        }

        // The earliest order loses least, and less with each unit added until a batch cannot be sold within its life or a lead time.
        QrtResult Earliest(double quantity) => cycle.Measure((int)quantity, (int)quantity - 1, timeStep is null ? item.ShelfLife : 0);
        double ample = Cycle.Most(item.DemandRate * Math.Min(item.ShelfLife, 2 * item.LeadTime)), least = Earliest(ample).LostFraction;
        if (timeStep is null && least > limit && item.ShelfLife > 2 * item.LeadTime)
        {
            ample = Cycle.Most(Math.Min(item.DemandRate * item.ShelfLife, 1e6));
            least = Earliest(ample).LostFraction;
        }

        int first = (int)Root.FirstWhole(q => q >= ample || Earliest(q).LostFraction <= (least > limit ? least + 1e-9 : limit), 1, 1, 1);
        return least > limit
            ? Earliest(first) with { Outcome = Outcome.Infeasible, Note = FormattableString.Invariant($"No feasible policy: the least lost fraction that can be reached is {least:G6}.") }
            : BatchSearch.Least(first, BestFor, Bound, item.OrderCost).Described();
    }

    // The limit caps the length of a cycle, and the next batch cannot wait less than not at all.
    private double Bound(int quantity, double orderCost) => cycle.OpenCost(quantity, orderCost) is var open ? open.Cost * (1 - limit) / open.Time : 0;

    private QrtResult BestFor(int quantity)
    {
        double sold = cycle.Sold(quantity, item.ShelfLife), pivot = timeStep is null ? item.ShelfLife : cycle.LastCall;
        double Excess(int r, double time) => cycle.LostFraction(quantity, sold, r, time) - limit;
        int enough = lastReorderPoint = (int)Root.FirstWhole(r => r >= quantity || Excess((int)r, pivot) <= 0, Math.Min(lastReorderPoint, quantity), 1, 0);
        if (timeStep is not { } step)
        {
            return cycle.Measure(quantity, Math.Min(enough, quantity - 1), item.ShelfLife);
        }

        QrtResult? best = null;

        // Tries r with its latest feasible T, and returns the cost before T is rounded.
        double Try(int r, double from, double to)
        {
            double time = Excess(r, to) <= 0 ? to : Excess(r, from) >= 0 ? from : Root.From(t => Excess(r, t), from, Math.Min(to - from, quantity / item.DemandRate), to);
            for (double back = 1e-15 * (time + item.LeadTime); time > from && Excess(r, time) > 0; back *= 4)
            {
                time = Math.Max(from, time - back);
            }

            QrtResult exact = cycle.Measure(quantity, r, time);
            QrtResult rounded = step > 0 && time < item.ShelfLife ? cycle.Measure(quantity, r, Math.Floor((time / step) + 1e-9) / (1 / step)) : exact;
            best = best is null || rounded.Cost < best.Cost * (1 - 1e-13) ? rounded : best;
            return time == item.ShelfLife ? double.PositiveInfinity : exact.Cost;
        }

        // From `enough` upwards T passes τ − L, and the wait of the next batch grows with r alone. Below it, of two reorder
        // points that lose the same, the higher one waits less. So the cost before rounding rises both ways.
        bool Promising(double cost) => step > 0 && cost < best!.Cost * (1 - 1e-12);
        for (int r = enough; r < quantity && Promising(Try(r, pivot, item.ShelfLife));)
        {
            r++;
        }

        for (int r = enough - 1; r >= 0 && Promising(Try(r, 0, pivot));)
        {
            r--;
        }

        return best!;
    }
}
