using Inventory.Models.Simulation;

namespace Inventory.Models.Perishable;

/// <summary>A policy found by simulation, and a run on random numbers that the search never saw.</summary>
/// <param name="OrderQuantity">Q.</param>
/// <param name="ReorderPoint">r.</param>
/// <param name="TimeThreshold">T.</param>
/// <param name="Confirmation">The fresh run.</param>
/// <param name="Outcome">Infeasible if no policy tried was confirmed; this is then the last one.</param>
public sealed record ConfirmedPolicy(int OrderQuantity, int ReorderPoint, double TimeThreshold, SimulationResult Confirmation, Outcome Outcome);

/// <summary>Goods that age from arrival, opened or not. No formula is known for them, so the simulator does the work.</summary>
public static class ArrivalAgeing
{
    private const int MostRounds = 6;

    /// <summary>A (Q,r,T) policy on this item, run for about so many demands in all. Change its shelf life to age from unpacking.</summary>
    public static Scenario Scenario(PerishableItem item, int orderQuantity, int reorderPoint, double timeThreshold, ulong seed, double demands = 1e6)
    {
        ArgumentNullException.ThrowIfNull(item);
        const int Replications = 10;
        double horizon = demands / Replications / Require.Positive(item.DemandRate, "The demand rate");
        return new(Policy.Qrt(orderQuantity, reorderPoint, timeThreshold), DemandProcess.Poisson(item.DemandRate), LeadTime.Fixed(item.LeadTime), horizon, seed)
        {
            Unmet = UnmetDemand.Lost,
            ShelfLife = ShelfLife.FromArrival(item.ShelfLife),
            Costs = new(item.OrderCost, item.HoldingCost, Perishing: item.PerishingCost),
            Replications = Replications,
        };
    }

    /// <summary>
    /// A local search on common random numbers, from the optimum under ageing from unpacking. Its answer is accepted only if the
    /// whole 95% interval of a longer, fresh run is within the limit; otherwise the search repeats with a tighter one.
    /// </summary>
    public static ConfirmedPolicy Search(PerishableItem item, double maxLostFraction, ulong seed)
    {
        ArgumentNullException.ThrowIfNull(item);
        Require.Positive(item.ShelfLife, "The shelf life");
        QrtResult start = item.Optimize(maxLostFraction);

        // Enough demands to see a few hundred lost sales, and a few hundred cycles.
        double demands = Math.Max(200 / maxLostFraction, 400.0 * start.OrderQuantity), target = 0.92 * maxLostFraction;
        if (demands > 2e7)
        {
            throw Require.Bad("The number of demands that each trial needs", demands, "that is too many, so give a looser limit or count in larger units");
        }

        for (int round = 0; ; round++)
        {
            Trial best = Descend(item, start, target, seed, demands);
            SimulationResult fresh = Simulator.Run(Scenario(item, best.Quantity, best.ReorderPoint, best.Time, unchecked(seed + 1 + (ulong)round), 25 * demands));
            double upper = fresh.LostFraction.Value + fresh.LostFraction.HalfLength();
            if (upper <= maxLostFraction || best.Lost > target || round == MostRounds)
            {
                return new(best.Quantity, best.ReorderPoint, best.Time, fresh, upper <= maxLostFraction ? Outcome.Interior : Outcome.Infeasible);
            }

            target = 0.97 * best.Lost * maxLostFraction / upper;
        }
    }

    private static Trial Descend(PerishableItem item, QrtResult start, double target, ulong seed, double demands)
    {
        Trial Run(int quantity, int r, double time) =>
            Simulator.Run(Scenario(item, quantity, r, time, seed, demands)) is var run ? new(quantity, r, time, run.Cost.Value, run.LostFraction.Value) : default;

        // The latest T that meets the target, by halving.
        Trial Latest(int quantity, int r)
        {
            Trial best = Run(quantity, r, 0);
            double longest = Math.Min(item.ShelfLife, Cycle.Most(quantity) / item.DemandRate);
            for (double step = longest / 2; best.Lost <= target && step > longest / 100; step /= 2)
            {
                best = Run(quantity, r, best.Time + step) is var later && later.Lost <= target ? later : best;
            }

            return best;
        }

        // Feasible trials come first, by cost; the rest by how much they lose.
        (bool, double) Rank(Trial trial) => (trial.Lost > target, trial.Lost > target ? trial.Lost : trial.Cost);
        int stride = 1 + (start.OrderQuantity / 30), rung = 1 + (int)(Math.Sqrt(item.DemandRate * item.LeadTime) / 4);
        Dictionary<(int, int), Trial> tried = [];
        Trial best = Latest(start.OrderQuantity, start.ReorderPoint);
        for (int moves = 0; moves < 100; moves++)
        {
            Trial next = (from dq in (int[])[0, -1, 1, -2]
                          from dr in (int[])[0, -1, 1]
                          let q = Math.Max(1, best.Quantity + (dq * stride))
                          let r = Math.Clamp(best.ReorderPoint + (dr * rung), 0, q - 1)
                          select tried.TryGetValue((q, r), out Trial known) ? known : tried[(q, r)] = Latest(q, r)).MinBy(Rank);
            if (next == best)
            {
                break;
            }

            best = next;
        }

        return best;
    }

    private readonly record struct Trial(int Quantity, int ReorderPoint, double Time, double Cost, double Lost);
}
