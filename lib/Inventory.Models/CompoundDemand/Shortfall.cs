namespace Inventory.Models.CompoundDemand;

/// <summary>What a position leaves unserved one lead time later. Amounts are in mean sizes.</summary>
/// <param name="Stockout">The chance of no stock.</param>
/// <param name="Backlog">The mean backlog.</param>
/// <param name="Unmet">The mean unmet part of a customer's demand.</param>
internal readonly record struct Shortfall(double Stockout, double Backlog, double Unmet)
{
    public static Shortfall operator +(Shortfall a, Shortfall b) =>
        new(a.Stockout + b.Stockout, a.Backlog + b.Backlog, a.Unmet + b.Unmet);

    public static Shortfall operator *(double weight, Shortfall a) =>
        new(weight * a.Stockout, weight * a.Backlog, weight * a.Unmet);
}
