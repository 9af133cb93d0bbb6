namespace Inventory.Models.Planning;

/// <summary>
/// A policy for one item: at each review, order the fewest batches of Q that lift the position above R.
/// </summary>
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

    /// <summary>
    /// The lower end of a 95% interval for the cost, from the doubt about the demand's mean and variance.
    /// </summary>
    public double CostLow { get; internal init; }

    /// <summary>Its upper end.</summary>
    public double CostHigh { get; internal init; }

    /// <summary>
    /// The same method, tried on the part of the history that it did not see; null with fewer than three periods.
    /// </summary>
    public Holdout? Holdout { get; internal init; }

    /// <summary>
    /// The textbook's policy in the same trial: the economic order quantity, Normal lead-time demand and no
    /// undershoot.
    /// </summary>
    public Holdout? Textbook { get; internal init; }

    /// <summary>Where the history strains the model, in words; else empty.</summary>
    public string Note { get; internal init; } = "";
}
