using Inventory.Models.ContinuousReview;

namespace Inventory.Models.Planning;

/// <summary>What a plan must achieve and at what prices, with time counted in the history's own periods.</summary>
/// <param name="LeadTime">L: an order placed at the start of period t serves period t + L.</param>
/// <param name="OrderCost">Per review that orders, however many batches.</param>
/// <param name="HoldingCost">Per unit left at the end of a period.</param>
/// <param name="Shortage">A <see cref="FillRateTarget"/>, a <see cref="CycleServiceTarget"/> or a <see cref="CostPerUnit"/>.</param>
public sealed record PlanTerms(int LeadTime, double OrderCost, double HoldingCost, Shortage Shortage)
{
    internal const int LongestLeadTime = 100_000;

    /// <summary>For how many periods the policy will stand unchanged. It matters when the level drifts. By default 3/7 of the history, as in the holdout.</summary>
    public int? Horizon { get; init; }

    internal PlanTerms Checked()
    {
        if (Require.AtLeast(LeadTime, 0, "The lead time") > LongestLeadTime)
        {
            throw Require.Bad("The lead time", LeadTime, $"give at most {LongestLeadTime} periods");
        }

        Require.NonNegative(OrderCost, "The order cost");
        Require.Positive(HoldingCost, "The holding cost");
        Require.AtLeast(Horizon ?? 1, 1, "The horizon");
        Shortage?.Check();
        return Shortage is FillRateTarget or CycleServiceTarget or CostPerUnit
            ? this
            : throw new ArgumentException($"The shortage is {Shortage}; a plan takes a fill rate, a cycle service or a cost per unit short.");
    }
}

/// <summary>A policy fitted on the first 70% of a history, and how it fared on the rest.</summary>
/// <param name="OrderQuantity">Q.</param>
/// <param name="ReorderPoint">R.</param>
/// <param name="Periods">The number of periods replayed.</param>
/// <param name="Demand">Their total.</param>
/// <param name="FillRate">The share of it met from stock; null if there was none.</param>
/// <param name="MeanStock">On hand at the end of a period.</param>
/// <param name="Cost">Of ordering and holding, per period.</param>
/// <param name="Replay">The replay, which <see cref="Simulation.Simulator.Trace"/> turns into a path.</param>
public sealed record Holdout(double OrderQuantity, double ReorderPoint, int Periods, double Demand, double? FillRate, double MeanStock, double Cost, Simulation.Scenario Replay);

/// <summary>A policy for one item: at each review, order the fewest batches of Q that lift the position above R.</summary>
public sealed record ItemPlan
{
    /// <summary>The number of periods with a known demand.</summary>
    public int Periods { get; internal init; }

    /// <summary>Of the history, per period.</summary>
    public double Mean { get; internal init; }

    /// <summary>Of the history, per period.</summary>
    public double StandardDeviation { get; internal init; }

    /// <summary>Of the history, at a lag of one period.</summary>
    public double Autocorrelation { get; internal init; }

    /// <summary>The model that the evidence chose, in words.</summary>
    public string DemandModel { get; internal init; } = "";

    /// <summary>Q.</summary>
    public double OrderQuantity { get; internal init; }

    /// <summary>R.</summary>
    public double ReorderPoint { get; internal init; }

    /// <summary>Expected, per period.</summary>
    public double Cost { get; internal init; }

    /// <summary>The lower end of a 95% interval for the cost, from the doubt about the demand's mean and variance.</summary>
    public double CostLow { get; internal init; }

    /// <summary>Its upper end.</summary>
    public double CostHigh { get; internal init; }

    /// <summary>The same method, tried on the part of the history that it did not see; null with fewer than three periods.</summary>
    public Holdout? Holdout { get; internal init; }

    /// <summary>The textbook's policy in the same trial: the economic order quantity, Normal lead-time demand and no undershoot.</summary>
    public Holdout? Textbook { get; internal init; }

    /// <summary>Where the history strains the model, in words; else empty.</summary>
    public string Note { get; internal init; } = "";
}
