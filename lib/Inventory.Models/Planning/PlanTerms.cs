using Inventory.Models.ContinuousReview;

namespace Inventory.Models.Planning;

/// <summary>What a plan must achieve and at what prices, with time counted in the history's own periods.</summary>
/// <param name="LeadTime">L: an order placed at the start of period t serves period t + L.</param>
/// <param name="OrderCost">Per review that orders, however many batches.</param>
/// <param name="HoldingCost">Per unit left at the end of a period.</param>
/// <param name="Shortage">
/// A <see cref="FillRateTarget"/>, a <see cref="CycleServiceTarget"/> or a <see cref="CostPerUnit"/>.
/// </param>
public sealed record PlanTerms(int LeadTime, double OrderCost, double HoldingCost, Shortage Shortage)
{
    internal const int LongestLeadTime = 100_000;

    /// <summary>
    /// For how many periods the policy will stand unchanged. It matters when the level drifts. By default 3/7 of the
    /// history, as in the holdout.
    /// </summary>
    public int? Horizon { get; init; }

    internal PlanTerms Checked()
    {
        Require.AtLeast(LeadTime, 0, "The lead time");
        if (LeadTime > LongestLeadTime)
        {
            throw Require.Bad("The lead time", LeadTime, $"give at most {LongestLeadTime} periods");
        }

        Require.NonNegative(OrderCost, "The order cost");
        Require.Positive(HoldingCost, "The holding cost");
        Require.AtLeast(Horizon ?? 1, 1, "The horizon");
        Shortage?.Check();
        if (Shortage is not (FillRateTarget or CycleServiceTarget or CostPerUnit))
        {
            throw new ArgumentException(
                $"The shortage is {Shortage}; a plan takes a fill rate, a cycle service or a cost per unit short.");
        }

        return this;
    }
}
