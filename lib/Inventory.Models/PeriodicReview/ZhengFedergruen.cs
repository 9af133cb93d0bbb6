namespace Inventory.Models.PeriodicReview;

/// <summary>A policy in whole units: order when the position is at or below the reorder point.</summary>
/// <param name="ReorderPoint">s, or r.</param>
/// <param name="Level">S; for a policy of batches, r + Q.</param>
/// <param name="Cost">Per time.</param>
public sealed record WholePolicy(int ReorderPoint, int Level, double Cost)
{
    /// <summary>S − s, or the batch Q.</summary>
    public int Gap => Level - ReorderPoint;
}

/// <summary>Zheng and Federgruen, "Finding optimal (s,S) policies is about as simple as evaluating a single policy" (1991).</summary>
/// <param name="mass">The chance that a period's demand is so many units. It must not be 0 for certain.</param>
/// <param name="periodCost">G(y), the cost of a period that starts at the position y. It falls and then rises.</param>
/// <param name="orderCost">K.</param>
internal sealed class ZhengFedergruen(Func<int, double> mass, Func<int, double> periodCost, double orderCost)
{
    private const int WidestGap = 20_000;

    // visits[j]: the mean number of periods in a cycle that start at S − j.
    private readonly List<double> visits = [], masses = [];
    private readonly List<double> above = [], below = [];
    private int origin;

    public double Cost(int reorderPoint, int level)
    {
        Extend((long)level - reorderPoint);
        double cost = orderCost, periods = 0;
        for (int j = 0; j < level - reorderPoint; j++)
        {
            (cost, periods) = (cost + (visits[j] * periodCost(level - j)), periods + visits[j]);
        }

        return cost / periods;
    }

    /// <param name="lowest">The position at which G is least.</param>
    public WholePolicy Optimize(int lowest)
    {
        origin = lowest;
        int s = lowest, best = lowest;
        double total = orderCost, periods = 0;
        do
        {
            Extend(lowest - s + 1);
            (total, periods) = (total + (visits[lowest - s] * G(s)), periods + visits[lowest - s]);
            s--;
        }
        while (total / periods > G(s));

        double least = total / periods;
        for (int level = lowest + 1; G(level) <= least; level++)
        {
            Extend(level - s);
            (total, periods) = (orderCost, 0);
            for (int j = 0; j < level - s; j++)
            {
                (total, periods) = (total + (visits[j] * G(level - j)), periods + visits[j]);
            }

            if (total / periods < least)
            {
                for (best = level; s + 1 < level && total / periods <= G(s + 1); s++)
                {
                    (total, periods) = (total - (visits[level - s - 1] * G(s + 1)), periods - visits[level - s - 1]);
                }

                least = total / periods;
            }
        }

        return new(s, best, Cost(s, best));
    }

    private double G(int position)
    {
        var (known, index, direction) = position >= origin ? (above, position - origin, 1) : (below, origin - position, -1);
        while (known.Count <= index)
        {
            known.Add(periodCost(origin + (direction * known.Count)));
        }

        return known[index];
    }

    private void Extend(long gap)
    {
        if (gap > WidestGap)
        {
            throw new ArgumentException($"The search passes a gap S − s of {WidestGap} units; count demand in larger units, such as cases.");
        }

        for (int j = visits.Count; j < gap; j++)
        {
            masses.Add(mass(j));
            double arrivals = j == 0 ? 1 : 0;
            for (int size = 1; size <= j; size++)
            {
                arrivals += masses[size] * visits[j - size];
            }

            visits.Add(arrivals / (1 - masses[0]));
        }
    }
}
