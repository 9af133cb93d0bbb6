namespace Inventory.Models.ContinuousReview;

/// <summary>A (Q,R) policy, as the searches hand it on.</summary>
internal readonly record struct QrPoint(double Quantity, double ReorderPoint);

/// <summary>A (Q,R) policy with its cost.</summary>
internal readonly record struct PricedPoint(double Quantity, double ReorderPoint, double Cost)
{
    public QrPoint Point => new(Quantity, ReorderPoint);
}
