using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>The cost (2.2b) as a function of R alone: chapter 2 of Tziourtzioumis (2016).</summary>
public sealed class SingleOrderCost
{
    private readonly Item item;
    private readonly Distribution demand;

    // sD/h, which the notebooks call k, and 2AD/h.
    private readonly double k;
    private readonly double eoqSquared;

    /// <summary>For an item with a <see cref="CostPerUnit"/>.</summary>
    public SingleOrderCost(Item item)
    {
        ArgumentNullException.ThrowIfNull(item);
        this.item = item.Checked();
        demand = item.DemandWithDensity;
        k = item.ShortageWeight;
        eoqSquared = item.EoqSquared;
    }

    /// <summary>
    /// The left side of (2.13). For demand that is never negative, R* > 0 exactly when it is positive.
    /// </summary>
    public double Condition => (k * k) - eoqSquared - demand.Variance;

    /// <summary>
    /// Table 2.3: the cost parameters at which <see cref="Condition"/> is zero. They mark where R* reaches 0 only for
    /// demand that is never negative, so not for a wide Normal law.
    /// </summary>
    public CostThresholds Thresholds
    {
        get
        {
            double ordering = item.OrderCost * item.DemandRate;
            double shortage = item.CostPerUnitShort * item.DemandRate;
            double maxOrderCost = ((k * k) - demand.Variance) * item.HoldingCost / (2 * item.DemandRate);
            double minShortageCost = Math.Sqrt(eoqSquared + demand.Variance) * item.HoldingCost / item.DemandRate;
            double maxHoldingCost =
                shortage * shortage / (ordering + double.Hypot(ordering, shortage * demand.StandardDeviation));
            return new(Math.Max(0, maxOrderCost), minShortageCost, maxHoldingCost);
        }
    }

    /// <summary>Q(R), the best order quantity for a reorder point (2.5a).</summary>
    public double OrderQuantity(double reorderPoint) => Quantity(At(reorderPoint));

    /// <summary>C(R) = h[Q(R) + R − μ] (2.7).</summary>
    public double Cost(double reorderPoint) =>
        item.HoldingCost * (OrderQuantity(reorderPoint) + reorderPoint - demand.Mean);

    /// <summary>V(R) = −C′(R)/h (2.9): positive where a higher reorder point is cheaper.</summary>
    public double Descent(double reorderPoint)
    {
        Losses at = At(reorderPoint);
        return (((k * at.Survival) + at.Loss) / Quantity(at)) - 1;
    }

    /// <summary>g(R) = C″(R)Q(R)³/h (2.10): positive where C is convex.</summary>
    public double Curvature(double reorderPoint)
    {
        Losses at = At(reorderPoint);
        double quantity = Quantity(at);
        double pull = (k * at.Survival) + at.Loss;

        // The density may be infinite at 0.
        double weightedDensity = k == 0 ? 0 : k * at.Density;
        return ((weightedDensity + at.Survival) * quantity * quantity) - (pull * pull);
    }

    /// <summary>The algorithm of section 2.5. Step 2 tests V(0), which is (2.13) and also suits the Normal.</summary>
    internal QrPoint Minimum()
    {
        double reorderPoint = Excess(0) <= 0 ? 0 : RootOfDescent();
        return new(Quantity(demand.At(reorderPoint)), reorderPoint);
    }

    private double RootOfDescent() => Excess(demand.Mean) > 0
        ? Root.From(Excess, demand.Mean, demand.StandardDeviation)
        : Root.From(Excess, demand.Mean, -demand.StandardDeviation, 0);

    // Q²[(1 + V)² − 1]: it has the sign of V, and the large terms 2kS and S² have cancelled on paper.
    private double Excess(double reorderPoint)
    {
        Losses at = demand.At(reorderPoint);
        double shortageVariance = reorderPoint >= demand.Mean
            ? at.SecondLoss - (at.Loss * at.Loss)
            : demand.Variance - at.SecondSurplus - (at.Surplus * ((2 * at.Loss) - at.Surplus));
        return (k * ((k * at.Survival * at.Survival) - (2 * at.Loss * at.Cdf))) - eoqSquared - shortageVariance;
    }

    private double Quantity(in Losses at) => Math.Sqrt(eoqSquared + (2 * k * at.Loss) + at.SecondLoss);

    private Losses At(double reorderPoint) => demand.At(Require.Finite(reorderPoint, "The reorder point"));
}
