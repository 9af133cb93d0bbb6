using Inventory.Models.Demand;

namespace Inventory.Models.PeriodicReview;

/// <summary>
/// (s,S) with a review at the start of every period and whole units. An order placed in period t serves period t + L,
/// unmet demand waits, and stock and backlog are charged at the end of a period.
/// </summary>
public sealed class PeriodicSs
{
    private const double LargestSum = 1e9;

    private readonly Distribution demand;
    private readonly Distribution exposure;
    private readonly double orderCost;
    private readonly double holdingCost;
    private readonly double backorderCost;

    /// <summary>An item.</summary>
    /// <param name="demand">In one period: Poisson, negative binomial, or empirical on whole numbers.</param>
    /// <param name="leadTime">L, in periods.</param>
    /// <param name="orderCost">K.</param>
    /// <param name="holdingCost">h, per unit per period.</param>
    /// <param name="backorderCost">p, per unit per period.</param>
    public PeriodicSs(Distribution demand, int leadTime, double orderCost, double holdingCost, double backorderCost)
    {
        ArgumentNullException.ThrowIfNull(demand);
        this.demand = demand.IsWhole ? demand : throw new ArgumentException($"The demand is {demand}; give a poisson, negative-binomial or whole-numbered empirical one.");
        double periods = Require.AtLeast(leadTime, 0, "The lead time") + 1.0;
        if (!(Require.Positive(demand.Mean, "The mean demand") >= 1e-9 && periods * (demand.Mean + (10 * demand.StandardDeviation)) < LargestSum))
        {
            throw Require.Bad("The mean demand", demand.Mean, "choose units in which it is at least 1e-9 a period and well under 1e9 a lead time");
        }

        (this.orderCost, this.holdingCost, this.backorderCost) =
            (Require.NonNegative(orderCost, "The order cost"), Require.Positive(holdingCost, "The holding cost"), Require.Positive(backorderCost, "The backorder cost"));
        exposure = demand.Atoms.Length == 0 ? new StationaryDemand(demand.Family, demand.Mean, demand.StandardDeviation).Over(periods) : Sum(demand, leadTime + 1);
    }

    /// <summary>The long-run cost per period of ordering up to S whenever the position is at or below s.</summary>
    public double Cost(int reorderPoint, int orderUpTo) =>
        orderUpTo > reorderPoint ? Search().Cost(reorderPoint, orderUpTo) : throw Require.Bad("The order-up-to level", orderUpTo, "give more than the reorder point");

    /// <summary>The exact optimum, by Zheng and Federgruen's algorithm (1991).</summary>
    public WholePolicy Optimize() =>
        Search().Optimize((int)exposure.Invert(backorderCost / (holdingCost + backorderCost), holdingCost / (holdingCost + backorderCost)));

    private static Distribution Sum(Distribution demand, int periods)
    {
        if ((demand.Atoms[^1] * periods) is var most && (most > 1e7 || most * periods * demand.Atoms.Length > 2e9))
        {
            throw Require.Bad("The largest demand", demand.Atoms[^1], "over this lead time that makes too many sums, so count demand in larger units");
        }

        double[] masses = [1];
        for (int period = 0; period < periods; period++)
        {
            double[] next = new double[masses.Length + (int)demand.Atoms[^1]];
            foreach (double atom in demand.Atoms)
            {
                double mass = demand.Density(atom);
                for (int sum = 0; sum < masses.Length; sum++)
                {
                    next[sum + (int)atom] += mass * masses[sum];
                }
            }

            masses = next;
        }

        return Distribution.Empirical(masses.Select((mass, sum) => ((double)sum, mass)));
    }

    private ZhengFedergruen Search() =>
        new(size => demand.Density(size), position => exposure.Cost(position, holdingCost, backorderCost), orderCost);
}
