using Inventory.Models.ContinuousReview;
using Inventory.Models.Numerics;
using static System.FormattableString;

namespace Inventory.Models.PeriodicReview;

/// <summary>The search for the review interval of <see cref="OrderUpTo"/>. It works in ln T.</summary>
internal sealed class IntervalSearch(OrderUpTo model)
{
    // The first range runs from a hundredth of the economic cycle to twenty times it. While the optimum is on an
    // edge, that edge moves out by the same factor again.
    private const double ReachBelow = 100;
    private const double ReachAbove = 20;
    private const int MostWidenings = 4;
    private const int GridSteps = 40;

    // An optimum this close to an edge, in ln T, is on it.
    private const double EdgeTolerance = 1e-6;

    // A whole S gives the cost a dip for each S. So many dips to each side of the first one found are tried too.
    private const int MostNeighbours = 50;

    public OrderUpToResult Best()
    {
        double economic = Eoq.Optimize(model.Demand.Rate, model.CycleCost, model.HoldingCost).CycleLength;
        double cap = LongestMeaningful();
        double longest = Math.Min(ReachAbove * economic, cap);
        double shortest = Math.Min(economic, longest) / ReachBelow;
        OrderUpToResult best = BestBetween(shortest, longest);
        for (int i = 0; i < MostWidenings; i++)
        {
            if (IsAt(best, shortest))
            {
                shortest /= ReachBelow;
            }
            else if (IsAt(best, longest) && longest < cap)
            {
                longest = Math.Min(ReachAbove * longest, cap);
            }
            else
            {
                break;
            }

            best = BestBetween(shortest, longest);
        }

        if (IsAt(best, shortest) || IsAt(best, longest))
        {
            return best.AtBound(
                Invariant($"T is at the edge of the search, {best.ReviewInterval:G6}, where the cost still falls."));
        }

        return best;
    }

    private static bool IsAt(OrderUpToResult result, double edge) =>
        Math.Abs(Math.Log(result.ReviewInterval / edge)) < EdgeTolerance;

    // With a share b waiting, the best S is 0 from T = π/(hb) on, and the cost there is a constant, a term in 1/T,
    // and hD(½ − b)T. So it turns up again only if b is below ½.
    private double LongestMeaningful()
    {
        double waitingShare = model.Unmet.BackorderedShare;
        return waitingShare < 0.5 ? double.PositiveInfinity : model.Penalty / (model.HoldingCost * waitingShare);
    }

    private OrderUpToResult BestBetween(double shortest, double longest)
    {
        OrderUpToResult At(double log) => model.BestLevel(Math.Exp(log));
        IEnumerable<double> grid = Minimizer.Grid(Math.Log(shortest), Math.Log(longest), GridSteps);
        OrderUpToResult best = At(Minimizer.Global(log => At(log).Cost, grid));
        if (!model.Demand.Over(1).IsWhole)
        {
            return best;
        }

        // Each S has its own best T. Move S by one unit at a time for as long as that pays.
        OrderUpToResult polished = BestForLevel(best.Level, best.ReviewInterval, shortest, longest);
        best = polished.Cost < best.Cost ? polished : best;
        foreach (int direction in (int[])[-1, 1])
        {
            for (int i = 0; i < MostNeighbours && best.Level + direction >= 0; i++)
            {
                OrderUpToResult next = BestForLevel(best.Level + direction, best.ReviewInterval, shortest, longest);
                if (next.Cost >= best.Cost)
                {
                    break;
                }

                best = next;
            }
        }

        return model.BestLevel(best.ReviewInterval);
    }

    // The best T for an S, within a factor of 2 of a T that is near.
    private OrderUpToResult BestForLevel(double level, double near, double shortest, double longest)
    {
        double Cost(double interval) => model.Approximate(interval, level).Cost;
        double found = Minimizer.Between(Cost, Math.Max(shortest, near / 2), Math.Min(longest, near * 2));
        return model.Approximate(found, level);
    }
}
