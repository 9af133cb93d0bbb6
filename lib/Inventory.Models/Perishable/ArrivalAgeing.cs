using Inventory.Models.Simulation;

namespace Inventory.Models.Perishable;

/// <summary>
/// Goods that age from arrival, opened or not. No formula is known for them, so the simulator does the work.
/// </summary>
public static class ArrivalAgeing
{
    private const int Replications = 10;
    private const int MostRounds = 6;

    // Each trial is long enough to see this many lost sales and cycles.
    private const double LostSalesPerTrial = 200;
    private const double CyclesPerTrial = 400;
    private const double MostDemandsPerTrial = 2e7;
    private const double TrialsPerConfirmation = 25;

    // The search aims this far inside the limit, to leave room for the interval of the fresh run.
    private const double FirstMargin = 0.92;
    private const double LaterMargin = 0.97;

    private const string ConfirmedNote =
        "A local search by simulation found this policy, so another may be cheaper. A fresh run confirms the limit.";

    /// <summary>
    /// A (Q,r,T) policy on this item, run for about so many demands in all. Change its shelf life to age from
    /// unpacking.
    /// </summary>
    public static Scenario Scenario(
        PerishableItem item,
        int orderQuantity,
        int reorderPoint,
        double timeThreshold,
        ulong seed,
        double demands = 1e6)
    {
        ArgumentNullException.ThrowIfNull(item);
        Require.Positive(item.DemandRate, "The demand rate");
        double horizon = demands / Replications / item.DemandRate;
        var policy = Policy.Qrt(orderQuantity, reorderPoint, timeThreshold);
        return new(policy, DemandProcess.Poisson(item.DemandRate), LeadTime.Fixed(item.LeadTime), horizon, seed)
        {
            Unmet = UnmetDemand.Lost,
            ShelfLife = ShelfLife.FromArrival(item.ShelfLife),
            Costs = new(item.OrderCost, item.HoldingCost, Perishing: item.PerishingCost),
            Replications = Replications,
        };
    }

    /// <summary>
    /// A local search on common random numbers, from the optimum under ageing from unpacking. Its answer is accepted
    /// only if the whole 95% interval of a longer, fresh run is within the limit; otherwise the search repeats with a
    /// tighter one.
    /// </summary>
    public static ConfirmedPolicy Search(PerishableItem item, double maxLostFraction, ulong seed)
    {
        ArgumentNullException.ThrowIfNull(item);
        Require.Positive(item.ShelfLife, "The shelf life");
        QrtResult start = item.Optimize(maxLostFraction);
        double demands = Math.Max(LostSalesPerTrial / maxLostFraction, CyclesPerTrial * start.OrderQuantity);
        if (demands > MostDemandsPerTrial)
        {
            throw Require.Bad(
                "The number of demands that each trial needs",
                demands,
                "that is too many, so give a looser limit or count in larger units");
        }

        double target = FirstMargin * maxLostFraction;
        for (int round = 0; ; round++)
        {
            Trial best = new TrialDescent(item, target, seed, demands).From(start);
            ulong freshSeed = unchecked(seed + 1 + (ulong)round);
            double freshDemands = TrialsPerConfirmation * demands;
            SimulationResult fresh = Simulator.Run(
                Scenario(item, best.Quantity, best.ReorderPoint, best.Time, freshSeed, freshDemands));

            double mostLost = fresh.LostFraction.Value + fresh.LostFraction.HalfLength();
            bool confirmed = mostLost <= maxLostFraction;
            bool targetOutOfReach = best.Lost > target;
            if (confirmed || targetOutOfReach || round == MostRounds)
            {
                Outcome outcome = confirmed ? Outcome.Interior : Outcome.Infeasible;
                return new(best.Quantity, best.ReorderPoint, best.Time, fresh, outcome)
                {
                    Note = confirmed ? ConfirmedNote : UnconfirmedNote(mostLost, maxLostFraction),
                };
            }

            target = LaterMargin * best.Lost * maxLostFraction / mostLost;
        }
    }

    private static string UnconfirmedNote(double mostLost, double limit) =>
        "No policy tried was confirmed to meet the limit. This is the last one: in a fresh run its lost fraction "
        + FormattableString.Invariant($"may be as high as {mostLost:G3}, against a limit of {limit:G3}.");
}
