namespace Inventory.Models.Simulation;

/// <summary>How long stock keeps, and when its clock starts. The oldest batch is always sold first.</summary>
public sealed class ShelfLife
{
    private ShelfLife(double life, bool startsOnArrival)
    {
        Life = double.IsPositiveInfinity(life) ? life : Require.Positive(life, "The shelf life");
        StartsOnArrival = startsOnArrival;
    }

    internal static ShelfLife Endless { get; } = FromUnpacking(double.PositiveInfinity);

    internal double Life { get; }

    internal bool StartsOnArrival { get; }

    /// <summary>A batch keeps until it is opened, which is when the one before is sold out or has perished.</summary>
    public static ShelfLife FromUnpacking(double life) => new(life, startsOnArrival: false);

    /// <summary>A batch ages from its delivery.</summary>
    public static ShelfLife FromArrival(double life) => new(life, startsOnArrival: true);
}
