namespace Inventory.Models.ContinuousReview;

/// <summary>How running short is priced. Each way has its own type, because their units differ.</summary>
public abstract record Shortage
{
    private protected Shortage()
    {
    }

    internal abstract void Check();
}

/// <summary>A charge for each unit backordered, however long it waits (2.2b).</summary>
/// <param name="Cost">s, per unit.</param>
public sealed record CostPerUnit(double Cost) : Shortage
{
    internal override void Check() => Require.NonNegative(Cost, "The shortage cost");
}
