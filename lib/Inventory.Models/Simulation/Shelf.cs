namespace Inventory.Models.Simulation;

/// <summary>How long stock keeps, and when its clock starts. The oldest batch is always sold first.</summary>
public sealed class ShelfLife
{
    private ShelfLife(double life, bool fromArrival) =>
        (Life, StartsOnArrival) = (double.IsPositiveInfinity(life) ? life : Require.Positive(life, "The shelf life"), fromArrival);

    internal double Life { get; }

    internal bool StartsOnArrival { get; }

    /// <summary>A batch keeps until it is opened, which is when the one before is sold out or has perished.</summary>
    public static ShelfLife FromUnpacking(double life) => new(life, false);

    /// <summary>A batch ages from its delivery.</summary>
    public static ShelfLife FromArrival(double life) => new(life, true);
}

/// <summary>The stock on hand as batches: one open, and the rest waiting in the order of their arrival.</summary>
internal sealed class Shelf(ShelfLife life, StockState state)
{
    private readonly Queue<(double Quantity, double Arrival)> waiting = new();
    private double open;

    /// <summary>When the open batch perishes.</summary>
    public double Expiry { get; private set; } = double.PositiveInfinity;

    public void Add(double quantity)
    {
        if (quantity > 0)
        {
            waiting.Enqueue((quantity, state.Time));
            Take(0);
        }
    }

    public void Take(double quantity)
    {
        // The tolerance keeps the rounding dust of a fractional batch from holding up the next.
        for (open -= quantity; open <= 1e-12 * quantity && waiting.TryDequeue(out var next);)
        {
            (open, state.BatchOpenedAt) = (open + next.Quantity, state.Time);
            Expiry = (life.StartsOnArrival ? next.Arrival : state.Time) + life.Life;
        }

        if (open <= 1e-12 * quantity)
        {
            (open, Expiry) = (0, double.PositiveInfinity);
        }
    }

    /// <summary>Removes the open batch and returns its size.</summary>
    public double Discard()
    {
        double perished = waiting.Count == 0 ? state.OnHand : open;
        Take(open);
        return perished;
    }
}
