namespace Inventory.Models.ContinuousReview;

/// <summary>How running short is priced or limited. Each way has its own type, because their units differ.</summary>
public abstract record Shortage
{
    private protected Shortage()
    {
    }

    /// <summary>
    /// A charge that does not grow with the wait needs R ≥ 0. Without that bound, an ever larger backlog
    /// would save orders at no cost.
    /// </summary>
    internal bool BoundsReorderPoint => this is CostPerUnit or CostPerStockout;

    internal abstract void Check();
}

/// <summary>A charge for each unit backordered, however long it waits (2.2b).</summary>
/// <param name="Cost">s, per unit.</param>
public sealed record CostPerUnit(double Cost) : Shortage
{
    internal override void Check() => Require.NonNegative(Cost, "The shortage cost");
}

/// <summary>A charge for each unit on backorder, for as long as it waits (2.2c). R may be negative.</summary>
/// <param name="Cost">s′, per unit per time.</param>
public sealed record CostPerUnitTime(double Cost) : Shortage
{
    internal override void Check() => Require.Positive(Cost, "The backorder cost");
}

/// <summary>A charge for each delivery that finds a backlog, however large (2.2a).</summary>
/// <param name="Cost">B, per occasion.</param>
public sealed record CostPerStockout(double Cost) : Shortage
{
    internal override void Check() => Require.NonNegative(Cost, "The stock-out cost");
}

/// <summary>No charge, but a least share of deliveries must find no backlog.</summary>
/// <param name="Level">α, between 0 and 1.</param>
public sealed record CycleServiceTarget(double Level) : Shortage
{
    internal override void Check() => Require.Fraction(Level, "The cycle service target");
}

/// <summary>No charge, but a least share of demand must be met from stock. R may be negative.</summary>
/// <param name="Level">β, between 0 and 1.</param>
public sealed record FillRateTarget(double Level) : Shortage
{
    internal override void Check() => Require.Fraction(Level, "The fill rate target");
}
