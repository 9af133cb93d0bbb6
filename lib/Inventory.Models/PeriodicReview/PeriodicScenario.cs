using Inventory.Models.Demand;
using Inventory.Models.Simulation;

namespace Inventory.Models.PeriodicReview;

/// <summary>The simulator's counterpart of the models whose demand flows between reviews.</summary>
internal static class PeriodicScenario
{
    // The error of lumping the flow falls with the square of the step.
    private const double StepsPerInterval = 50;

    public static Scenario For(IPolicyResult result, StationaryDemand demand, double leadTime, ulong seed)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(demand);
        Require.Positive(demand.Rate, "The demand rate");
        double interval = result.Policy.ReviewInterval;
        if (interval == 0)
        {
            throw new ArgumentException(
                $"The policy is {result.Policy}, but this model has periodic reviews; give it a review interval.");
        }

        DemandProcess flow = DemandProcess.Flow(demand, interval / StepsPerInterval);
        return Scenario.ToCheck(result, flow, LeadTime.Fixed(leadTime), seed);
    }
}
