using Inventory.Models.Numerics;

namespace Inventory.Models.Perishable;

/// <summary>
/// The global optimum when each lost sale has a price. Ordering later is worth it while the open batch is likely to
/// outlast a lead time, and it cannot once T passes τ − L.
/// </summary>
internal sealed class PricedSearch(PerishableItem item, double lostSaleCost)
{
    private readonly Cycle cycle = new(item, lostSaleCost);

    // πλ, the cost per time of losing every sale.
    private readonly double losing = lostSaleCost * item.DemandRate;

    public QrtResult Best()
    {
        BatchSearch search = new(BestFor, Bound, ripple: item.HoldingCost);
        return search.Least(first: 1).Described(item.LeadTime, item.ShelfLife, losing);
    }

    private double Bound(int quantity) => BatchSearch.PricedBound(cycle.OpenCost(quantity), item.LeadTime, losing);

    private QrtResult BestFor(int quantity)
    {
        // If an empty shelf is cheaper than the average moment, order as late as possible.
        QrtResult latest = cycle.Measure(quantity, 0, item.ShelfLife);
        if (latest.Cost >= losing)
        {
            return latest;
        }

        double guess = Math.Min(quantity, Math.Round(item.DemandRate * item.LeadTime));
        int reorderPoint = (int)Root.FirstWhole(r => r >= quantity || IsHighEnough(quantity, (int)r), guess, 1, 0);
        return Measure(quantity, reorderPoint);
    }

    // Whether ordering one unit earlier would add more holding cost than it spares in lost sales.
    private bool IsHighEnough(int quantity, int reorderPoint)
    {
        double outlasts = cycle.Outlasts(reorderPoint);
        double added = outlasts * item.HoldingCost * quantity;
        double spared = (1 - outlasts) * (losing - Measure(quantity, reorderPoint).Cost);
        return added >= spared;
    }

    // r = Q stands for ordering as the batch is opened.
    private QrtResult Measure(int quantity, int reorderPoint) => reorderPoint < quantity
        ? cycle.Measure(quantity, reorderPoint, cycle.LastCall)
        : cycle.Measure(quantity, quantity - 1, 0);
}
