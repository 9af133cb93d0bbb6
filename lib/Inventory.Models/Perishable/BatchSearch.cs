using Inventory.Models.Numerics;

namespace Inventory.Models.Perishable;

/// <summary>
/// The search over Q that the lost-sales models share. Their costs are not convex in Q, so it solves every Q that a
/// lower bound allows. A long range is first narrowed by a sample, since the cost is smooth but for a small ripple.
/// </summary>
/// <param name="solve">The best policy for a Q.</param>
/// <param name="bound">A lower bound on its cost, which falls and then rises with Q.</param>
/// <param name="ripple">How far rounding r and T can lift that cost above a smooth curve.</param>
internal sealed class BatchSearch(Func<int, QrtResult> solve, Func<int, double> bound, double ripple)
{
    private const int LargestBatch = 1_000_000_000;
    private const double LargestLeadTimeDemand = 1e5;

    // A cost must fall by more than this share to count as lower.
    private const double Tie = 1e-13;

    // A range up to this long is solved whole, with no sample.
    private const int ShortRange = 1024;
    private const int SampleSteps = 256;

    // The longest range that is solved whole when a sample cannot narrow it.
    private const int LongestRange = 4096;

    /// <summary>λL, checked against the size of the tables that it needs.</summary>
    public static double LeadTimeDemand(double rate, double leadTime)
    {
        Require.Positive(rate, "The demand rate");
        Require.NonNegative(leadTime, "The lead time");
        double mean = rate * leadTime;
        if (mean > LargestLeadTimeDemand)
        {
            throw Require.Bad("The demand in a lead time", mean, CountInCases(LargestLeadTimeDemand));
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

    /// <summary>The cheapest policy, given the least Q that can be feasible.</summary>
    public QrtResult Least(int first)
    {
        // Starting where the bound is least makes the pruning bite at once.
        int start = FirstFrom(first, q => bound(q + 1) >= bound(q));
        QrtResult best = solve(start);
        int low = FirstFrom(first, q => q >= start || bound(q) < best.Cost);
        int high = FirstFrom(start, q => bound(q + 1) >= best.Cost);

        bool sampledOnly = false;
        while (high - low > ShortRange)
        {
            int length = high - low;
            (low, high) = Narrow(low, high, sampledOnly ? 0 : ripple, ref best);
            bool stalled = high - low > length / 2;
            if (stalled && high - low <= LongestRange)
            {
                break;
            }

            sampledOnly |= stalled;
        }

        best = SolveEach(low, high, best);
        if (high == LargestBatch)
        {
            throw new ArgumentException($"The best order quantity is too large; {CountInCases(LargestBatch)}.");
        }

        return sampledOnly ? best.Noting(SampleNote()) : best;
    }

    private static string CountInCases(double most) =>
        FormattableString.Invariant($"this model counts single units up to {most}, so count in cases or pallets");

    // The least Q from `least` on with a property that then stays true; the largest batch if there is none.
    private static int FirstFrom(int least, Func<int, bool> holds) =>
        (int)Root.FirstWhole(q => q >= LargestBatch || holds((int)q), least, 1, least);

    // Solves evenly spaced quantities. The range that is left reaches one step beyond the best, and beyond every
    // sample that comes within the margin of it.
    private (int Low, int High) Narrow(int low, int high, double margin, ref QrtResult best)
    {
        QrtResult[] sample = [.. Minimizer.Grid(low, high, SampleSteps).Select(q => solve((int)Math.Round(q)))];
        best = sample.Aggregate(best, Cheaper);

        double ceiling = best.Cost + margin;
        int[] rivals =
        [
            best.OrderQuantity,
            .. sample.Where(policy => margin > 0 && policy.Cost <= ceiling).Select(policy => policy.OrderQuantity),
        ];
        int step = 1 + ((high - low) / SampleSteps);
        return (Math.Max(low, rivals.Min() - step), Math.Min(high, rivals.Max() + step));
    }

    // Works outwards from the best, because a solve is quickest next to the one before.
    private QrtResult SolveEach(int low, int high, QrtResult best)
    {
        int start = best.OrderQuantity;
        for (int q = start - 1; q >= low && bound(q) < best.Cost; q--)
        {
            best = Cheaper(best, solve(q));
        }

        for (int q = start + 1; q <= high && bound(q) < best.Cost; q++)
        {
            best = Cheaper(best, solve(q));
        }

        return best;
    }

    private string SampleNote() => "So many order quantities cost nearly the same that only a sample was solved; "
        + FormattableString.Invariant($"another may be cheaper, by up to {ripple:G3} per time.");
}
