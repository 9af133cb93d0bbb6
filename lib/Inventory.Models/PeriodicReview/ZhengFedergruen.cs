namespace Inventory.Models.PeriodicReview;

/// <summary>
/// Zheng and Federgruen, "Finding optimal (s,S) policies is about as simple as evaluating a single policy" (1991).
/// </summary>
/// <param name="mass">The chance that a period's demand is so many units. It must not be 0 for certain.</param>
/// <param name="periodCost">G(y), the cost of a period that starts at the position y. It falls and then rises.</param>
/// <param name="orderCost">K.</param>
internal sealed class ZhengFedergruen(Func<int, double> mass, Func<int, double> periodCost, double orderCost)
{
    private const int WidestGap = 20_000;

    // visits[j]: the mean number of periods in a cycle that start at S − j.
    private readonly List<double> visits = [];
    private readonly List<double> masses = [];

    // The values of G found so far, by their distance from the position at which it is least.
    private readonly List<double> costsAbove = [];
    private readonly List<double> costsBelow = [];
    private int origin;

    public double Cost(int reorderPoint, int level)
    {
        ExtendVisits((long)level - reorderPoint);
        Cycle cycle = new(orderCost, 0);
        for (int j = 0; j < level - reorderPoint; j++)
        {
            cycle = cycle.With(visits[j], periodCost(level - j));
        }

        return cycle.CostPerPeriod;
    }

    /// <param name="cheapestPosition">The position at which G is least.</param>
    public WholePolicy Optimize(int cheapestPosition)
    {
        origin = cheapestPosition;
        int bestLevel = cheapestPosition;

        // For this S, lower s while the next position costs less than the average.
        int reorderPoint = bestLevel;
        Cycle cycle = new(orderCost, 0);
        do
        {
            ExtendVisits(bestLevel - reorderPoint + 1);
            cycle = cycle.With(visits[bestLevel - reorderPoint], G(reorderPoint));
            reorderPoint--;
        }
        while (cycle.CostPerPeriod > G(reorderPoint));

        // A higher S can do better only if G(S) is no more than the least cost so far.
        double leastCost = cycle.CostPerPeriod;
        for (int level = cheapestPosition + 1; G(level) <= leastCost; level++)
        {
            cycle = CycleOf(reorderPoint, level);
            if (cycle.CostPerPeriod < leastCost)
            {
                // Raise s while the lowest position costs at least the average.
                while (reorderPoint + 1 < level && cycle.CostPerPeriod <= G(reorderPoint + 1))
                {
                    reorderPoint++;
                    cycle = cycle.Without(visits[level - reorderPoint], G(reorderPoint));
                }

                bestLevel = level;
                leastCost = cycle.CostPerPeriod;
            }
        }

        return new(reorderPoint, bestLevel, Cost(reorderPoint, bestLevel));
    }

    private Cycle CycleOf(int reorderPoint, int level)
    {
        ExtendVisits(level - reorderPoint);
        Cycle cycle = new(orderCost, 0);
        for (int j = 0; j < level - reorderPoint; j++)
        {
            cycle = cycle.With(visits[j], G(level - j));
        }

        return cycle;
    }

    private double G(int position)
    {
        int direction = position >= origin ? 1 : -1;
        List<double> known = position >= origin ? costsAbove : costsBelow;
        int distance = direction * (position - origin);
        while (known.Count <= distance)
        {
            known.Add(periodCost(origin + (direction * known.Count)));
        }

        return known[distance];
    }

    // The renewal equation: a position is reached from one above it, and kept while demand is 0.
    private void ExtendVisits(long gap)
    {
        if (gap > WidestGap)
        {
            throw new ArgumentException(
                $"The search passes a gap S − s of {WidestGap} units; count demand in larger units, such as cases.");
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

    /// <summary>The mean cost and length of the time from one order to the next.</summary>
    private readonly record struct Cycle(double Cost, double Periods)
    {
        public double CostPerPeriod => Cost / Periods;

        public Cycle With(double periods, double costOfEach) => new(Cost + (periods * costOfEach), Periods + periods);

        public Cycle Without(double periods, double costOfEach) => With(-periods, costOfEach);
    }
}
