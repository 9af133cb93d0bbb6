namespace Inventory.Models.Simulation;

/// <summary>What a customer does who finds too little stock. They always take what there is.</summary>
public sealed class UnmetDemand
{
    private UnmetDemand(double waits) => Waits = waits;

    /// <summary>The rest waits for a delivery.</summary>
    public static UnmetDemand Backordered { get; } = new(1);

    /// <summary>The rest is lost.</summary>
    public static UnmetDemand Lost { get; } = new(0);

    /// <summary>The chance that a customer waits.</summary>
    internal double Waits { get; }

    /// <summary>Each customer waits with this probability.</summary>
    public static UnmetDemand Mixed(double backorderedShare) =>
        new(Require.Share(backorderedShare, "The backordered share"));
}
