namespace Inventory.Models.Simulation;

/// <summary>What happened at a point of a sample path.</summary>
public enum EventKind
{
    /// <summary>The run began.</summary>
    Start,

    /// <summary>A customer asked for the quantity.</summary>
    Demand,

    /// <summary>The quantity was ordered.</summary>
    Order,

    /// <summary>The quantity was delivered.</summary>
    Delivery,

    /// <summary>The quantity perished.</summary>
    Perishing,

    /// <summary>The run ended.</summary>
    End,
}

/// <summary>An event and the state just after it.</summary>
/// <param name="Time">When.</param>
/// <param name="Kind">What.</param>
/// <param name="Quantity">How many units it concerned.</param>
/// <param name="OnHand">On the shelf.</param>
/// <param name="Backlog">Owed to customers.</param>
/// <param name="OnOrder">Ordered and not yet delivered.</param>
/// <param name="Lost">The part of this demand that was lost.</param>
public readonly record struct PathPoint(
    double Time, EventKind Kind, double Quantity, double OnHand, double Backlog, double OnOrder, double Lost)
{
    /// <summary>On hand less backlog.</summary>
    public double NetStock => OnHand - Backlog;

    /// <summary>Net stock plus on order.</summary>
    public double Position => NetStock + OnOrder;
}
