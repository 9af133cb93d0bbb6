using Inventory.Models.Simulation;

namespace Inventory.Models.Perishable;

/// <summary>A (Q,r,T) policy, with the cost and the lost fraction of one simulated run.</summary>
internal readonly record struct Trial(int Quantity, int ReorderPoint, double Time, double Cost, double Lost);

/// <summary>Moves from a policy to its best neighbour until none is better, on common random numbers.</summary>
/// <param name="item">Its goods age from arrival.</param>
/// <param name="target">The lost fraction that a trial may have.</param>
/// <param name="seed">The same for every trial.</param>
/// <param name="demands">The length of a trial.</param>
internal sealed class TrialDescent(PerishableItem item, double target, ulong seed, double demands)
{
    private const int MostMoves = 100;

    // A move changes Q by about 1/30 of itself, and r by about 1/4 of the deviation of lead-time demand.
    private const int StridesPerBatch = 30;
    private const double StridesPerDeviation = 4;

    // T is found to within 1/100 of the time that a batch can last.
    private const double TimeSteps = 100;

    // Ageing on the shelf favours smaller batches, so Q reaches further down than up.
    private static readonly int[] QuantityMoves = [0, -1, 1, -2];
    private static readonly int[] ReorderPointMoves = [0, -1, 1];

    private readonly Dictionary<(int Quantity, int ReorderPoint), Trial> tried = [];

    public Trial From(QrtResult start)
    {
        int quantityStride = 1 + (start.OrderQuantity / StridesPerBatch);
        int reorderPointStride = 1 + (int)(Math.Sqrt(item.DemandRate * item.LeadTime) / StridesPerDeviation);
        Trial best = Remembered(start.OrderQuantity, start.ReorderPoint);
        for (int move = 0; move < MostMoves; move++)
        {
            Trial next = Neighbours(best, quantityStride, reorderPointStride).MinBy(Rank);
            if (next == best)
            {
                break;
            }

            best = next;
        }

        return best;
    }

    private IEnumerable<Trial> Neighbours(Trial centre, int quantityStride, int reorderPointStride) =>
        from quantityMove in QuantityMoves
        from reorderPointMove in ReorderPointMoves
        let quantity = Math.Max(1, centre.Quantity + (quantityMove * quantityStride))
        let reorderPoint = Math.Clamp(centre.ReorderPoint + (reorderPointMove * reorderPointStride), 0, quantity - 1)
        select Remembered(quantity, reorderPoint);

    // Feasible trials come first, by cost; the rest by how much they lose.
    private (bool Infeasible, double Score) Rank(Trial trial) =>
        trial.Lost > target ? (true, trial.Lost) : (false, trial.Cost);

    private Trial Remembered(int quantity, int reorderPoint)
    {
        if (!tried.TryGetValue((quantity, reorderPoint), out Trial trial))
        {
            trial = WithLatestTime(quantity, reorderPoint);
            tried[(quantity, reorderPoint)] = trial;
        }

        return trial;
    }

    // The latest T that meets the target, by halving.
    private Trial WithLatestTime(int quantity, int reorderPoint)
    {
        Trial best = Run(quantity, reorderPoint, 0);
        if (best.Lost > target)
        {
            return best;
        }

        double longest = Math.Min(item.ShelfLife, Cycle.Most(quantity) / item.DemandRate);
        for (double step = longest / 2; step > longest / TimeSteps; step /= 2)
        {
            Trial later = Run(quantity, reorderPoint, best.Time + step);
            if (later.Lost <= target)
            {
                best = later;
            }
        }

        return best;
    }

    private Trial Run(int quantity, int reorderPoint, double time)
    {
        SimulationResult run = Simulator.Run(ArrivalAgeing.Scenario(item, quantity, reorderPoint, time, seed, demands));
        return new(quantity, reorderPoint, time, run.Cost.Value, run.LostFraction.Value);
    }
}
