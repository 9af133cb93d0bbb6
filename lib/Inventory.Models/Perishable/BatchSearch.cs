using Inventory.Models.Numerics;

namespace Inventory.Models.Perishable;

/// <summary>
/// The search over Q that the lost-sales models share. Their costs are not convex in Q, so every Q that a bound allows
/// is solved.
/// </summary>
internal static class BatchSearch
{
    private const int LargestBatch = 2_000_000;
    private const double LargestLeadTimeDemand = 1e5;

    // A cost must fall by more than this share to count as lower.
    private const double Tie = 1e-13;

    public static double LeadTimeDemand(double rate, double leadTime)
    {
        Require.Positive(rate, "The demand rate");
        Require.NonNegative(leadTime, "The lead time");
        double mean = rate * leadTime;
        if (mean > LargestLeadTimeDemand)
        {
            throw TooMany("The demand in a lead time", mean, LargestLeadTimeDemand);
        }

        return mean;
    }

    /// <summary>The challenger if it costs less by more than rounding; else the best so far.</summary>
    public static QrtResult Cheaper(QrtResult best, QrtResult challenger) =>
        challenger.Cost < best.Cost * (1 - Tie) ? challenger : best;

    /// <summary>
    /// A cycle's cost per time lies between that of its open batch and that with a whole lead time of lost sales added.
    /// </summary>
    public static double PricedBound((double Cost, double Time) open, double leadTime, double losing) =>
        Math.Min(open.Cost / open.Time, (open.Cost + (losing * leadTime)) / (open.Time + leadTime));

    /// <param name="first">The least Q that can be feasible.</param>
    /// <param name="solve">The best policy for a Q.</param>
    /// <param name="bound">
    /// A lower bound on its cost, given Q and the order cost. With an order cost of 0 it must rise with Q.
    /// </param>
    /// <param name="orderCost">K.</param>
    public static QrtResult Least(int first, Func<int, QrtResult> solve, Func<int, double, double> bound, double orderCost)
    {
        static int Allowed(double quantity) => quantity <= LargestBatch
            ? (int)quantity
            : throw TooMany("The order quantity to search", quantity, LargestBatch);

        // Starting where the bound is least makes the pruning bite at once.
        int start = Allowed(Root.FirstWhole(q => q > LargestBatch || bound((int)q + 1, orderCost) >= bound((int)q, orderCost), Allowed(first), 1, first));
        QrtResult best = solve(start);
        foreach (int direction in (int[])[-1, 1])
        {
            for (int q = start + direction; q >= first; q += direction)
            {
                if (bound(Allowed(q), orderCost) < best.Cost)
                {
                    best = Cheaper(best, solve(q));
                }
                else if (direction > 0 && bound(q, 0) >= best.Cost)
                {
                    break;
                }
            }
        }

        return best;
    }

    private static ArgumentException TooMany(string name, double count, double most) => Require.Bad(
        name,
        count,
        FormattableString.Invariant($"this model counts single units up to {most}, so count in cases or pallets"));
}
