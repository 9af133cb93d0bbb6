using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.Perishable;

/// <summary>
/// The finite sums for one cycle of a (Q,r,T) policy. They cover Theorems 1 and 2 at once; notebook 10 derives them.
/// </summary>
internal sealed class Cycle
{
    // Poisson tails beyond this many deviations, plus a few units, are below 1e-17.
    private const double Reach = 9;
    private const double ExtraUnits = 25;

    // A recurrence cannot start from a probability that has underflowed.
    private const double SmallestMass = 1e-250;

    private readonly double lostSaleCost;
    private readonly int fewest;

    // P(N(L) ≤ j) from j = fewest on. It is 0 before the array and 1 after it.
    private readonly double[] leadTimeCdf;

    public Cycle(PerishableItem item, double lostSaleCost)
    {
        Item = item;
        this.lostSaleCost = lostSaleCost;
        Require.NonNegative(item.OrderCost, "The order cost");
        Require.Positive(item.HoldingCost, "The holding cost");
        Require.NonNegative(item.PerishingCost, "The perishing cost");
        if (!double.IsPositiveInfinity(item.ShelfLife))
        {
            Require.Positive(item.ShelfLife, "The shelf life");
        }

        double mean = BatchSearch.LeadTimeDemand(item.DemandRate, item.LeadTime);
        var demand = Distribution.Poisson(mean);
        fewest = (int)Math.Max(0, mean - (Reach * Math.Sqrt(mean)));
        leadTimeCdf = [.. Enumerable.Range(fewest, (int)Most(mean) - fewest).Select(j => demand.At(j).Cdf)];
    }

    public PerishableItem Item { get; }

    /// <summary>τ − L, the last moment at which an order can arrive before the open batch perishes.</summary>
    public double LastCall => Math.Max(0, Item.ShelfLife - Item.LeadTime);

    /// <summary>A count that a Poisson variable with this mean never reaches.</summary>
    public static double Most(double mean) => Math.Ceiling(mean + (Reach * Math.Sqrt(mean)) + ExtraUnits);

    /// <summary>The chance that r + 1 units outlast a lead time.</summary>
    public double Outlasts(int r)
    {
        if (r < fewest)
        {
            return 0;
        }

        return r - fewest < leadTimeCdf.Length ? leadTimeCdf[r - fewest] : 1;
    }

    /// <summary>What a batch costs, and how long it lasts, while it is open. No r or T changes either.</summary>
    public (double Cost, double Time) OpenCost(int quantity)
    {
        var (sold, perished, held) = Open(quantity);
        return (Item.OrderCost + (Item.HoldingCost * held) + (Item.PerishingCost * perished), sold / Item.DemandRate);
    }

    /// <summary>The lost fraction alone, given the mean number sold from a batch.</summary>
    public double LostFraction(int quantity, double sold, int reorderPoint, double time) =>
        1 - (sold / Demands(quantity, sold, reorderPoint, time).Cycle);

    public QrtResult Measure(int quantity, int reorderPoint, double time)
    {
        var (sold, perished, held) = Open(quantity);
        var (demanded, waited) = Demands(quantity, sold, reorderPoint, time);
        double length = demanded / Item.DemandRate;
        double stock = held + (quantity * waited / Item.DemandRate);
        double lost = Math.Max(0, demanded - sold);
        return new()
        {
            OrderQuantity = quantity,
            ReorderPoint = reorderPoint,
            TimeThreshold = Math.Min(time, Item.ShelfLife),
            CycleLength = length,
            StockPerCycle = stock,
            LostPerCycle = lost,
            PerishedPerCycle = perished,
            LostFraction = lost / demanded,
            OrderingCost = Item.OrderCost / length,
            HoldingCost = Item.HoldingCost * stock / length,
            PerishingCost = Item.PerishingCost * perished / length,
            LostSalesCost = lostSaleCost * lost / length,
        };
    }

    /// <summary>E min(N(t), n), the sum of F₁(t) … Fₙ(t).</summary>
    public double Sold(int count, double time)
    {
        double mean = Item.DemandRate * Math.Min(time, Item.ShelfLife);
        if (count <= 0 || SurelyReaches(mean, count) || count > Most(mean))
        {
            return Math.Clamp(count, 0, mean);
        }

        Losses at = Distribution.Poisson(mean).At(count);
        return count < mean ? count - at.Surplus : mean - at.Loss;
    }

    private static bool SurelyReaches(double mean, double count) => mean > 2 * Most(count);

    // The mean units sold and perished, and the unit-time held, from opening a batch to its end.
    private (double Sold, double Perished, double Held) Open(int quantity)
    {
        double q = quantity;
        double mean = Item.DemandRate * Item.ShelfLife;
        Losses at = SurelyReaches(mean, q) ? default : Distribution.Poisson(mean).At(q);

        // Unit k is held until the kth demand or the shelf life. Use whichever side of the law is small.
        bool usuallySellsOut = q < mean;
        double sold = usuallySellsOut ? q - at.Surplus : mean - at.Loss;
        double twiceHeld = usuallySellsOut
            ? (q * (q + 1)) - at.SecondSurplus - at.Surplus
            : (mean * ((2 * q) - mean)) + at.SecondLoss - at.Loss;
        return (sold, at.Surplus, twiceHeld / (2 * Item.DemandRate));
    }

    // The mean demand in a cycle, λE(CL), and in the time that the next batch waits unopened, λW.
    private (double Cycle, double Waiting) Demands(int quantity, double sold, int reorderPoint, double time)
    {
        double earlyByTimer = time < LastCall ? Math.Max(0, sold - Sold(quantity, time + Item.LeadTime)) : 0;
        double waiting = EarlyByStock(quantity, reorderPoint, Math.Min(time, LastCall)) + earlyByTimer;
        double beforeOrder = Sold(quantity - reorderPoint, time);
        return (beforeOrder + (Item.DemandRate * Item.LeadTime) + waiting, waiting);
    }

    // The sum over j < r of F(Q − j; u) · P(N(L) ≤ j), where u is `until`.
    private double EarlyByStock(int quantity, int reorderPoint, double until)
    {
        double mean = Item.DemandRate * until;

        // Below `first` one factor is 0, and from `certain` on the second is 1.
        int first = (int)Math.Max(fewest, quantity - Most(mean));
        int certain = Math.Min(reorderPoint, fewest + leadTimeCdf.Length);
        double sum = certain < reorderPoint
            ? Sold(quantity - certain, until) - Sold(quantity - reorderPoint, until)
            : 0;
        if (mean == 0 || first >= certain)
        {
            return sum;
        }

        bool sellsOut = SurelyReaches(mean, quantity);
        double tail = sellsOut ? 1 : new IncompleteGamma(quantity - first).At(mean).Lower;
        double mass = 0;
        for (int j = first; j < certain; j++)
        {
            sum += tail * leadTimeCdf[j - fewest];
            if (!sellsOut)
            {
                // Step down from k to k − 1 demands. Below the mean, a mass that has underflowed stays negligible.
                int k = quantity - j;
                bool canRecur = mass > SmallestMass || (j > first && k < mean);
                mass = canRecur ? mass * k / mean : IncompleteGamma.PoissonMass(k - 1, mean);
                tail += mass;
            }
        }

        return sum;
    }
}
