using System.Runtime.CompilerServices;

namespace Inventory.Models.Simulation;

/// <summary>The stock on hand as batches: one open, and the rest waiting in the order of their arrival.</summary>
internal sealed class Shelf(ShelfLife life, StockState state)
{
    private readonly Queue<(double Quantity, double Arrival)> waiting = new();
    private double open;

    /// <summary>When the open batch perishes.</summary>
    public double Expiry { get; private set; } = double.PositiveInfinity;

    // The rounding dust of a fractional batch must not hold up the next.
    private bool OpenBatchIsGone => open <= state.Rounding;

    public void Add(double quantity)
    {
        if (quantity > state.Rounding)
        {
            waiting.Enqueue((quantity, state.Time));
            Take(0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(double quantity)
    {
        open -= quantity;
        if (OpenBatchIsGone)
        {
            OpenNext();
        }
    }

    /// <summary>Removes the open batch and returns its size.</summary>
    public double Discard()
    {
        double perished = waiting.Count == 0 ? state.OnHand : open;
        Take(open);
        return perished;
    }

    private void OpenNext()
    {
        while (OpenBatchIsGone && waiting.TryDequeue(out var next))
        {
            open += next.Quantity;
            state.BatchOpenedAt = state.Time;
            double ageingFrom = life.StartsOnArrival ? next.Arrival : state.Time;
            Expiry = ageingFrom + life.Life;
        }

        if (OpenBatchIsGone)
        {
            open = 0;
            Expiry = double.PositiveInfinity;
        }
    }
}
