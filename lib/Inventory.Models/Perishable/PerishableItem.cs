using Inventory.Models.Simulation;

namespace Inventory.Models.Perishable;

/// <summary>
/// An item with Poisson demand, lost sales and a fixed shelf life that starts when a batch is opened, as in
/// Tekin (1998). A batch is opened when the one before is sold out or has perished.
/// </summary>
/// <param name="DemandRate">λ, in units per time.</param>
/// <param name="LeadTime">L.</param>
/// <param name="ShelfLife">τ; infinite if the item keeps.</param>
/// <param name="OrderCost">K, per order.</param>
/// <param name="HoldingCost">h, per unit per time, opened or not.</param>
/// <param name="PerishingCost">p, per unit.</param>
public sealed record PerishableItem(
    double DemandRate, double LeadTime, double ShelfLife, double OrderCost, double HoldingCost, double PerishingCost)
    : IInventoryModel<QrtResult>
{
    /// <summary>α, the share of demand that <see cref="Optimize()"/> may lose. Give this or a price.</summary>
    public double? MaxLostFraction { get; init; }

    /// <summary>
    /// π, per unit lost, for <see cref="Optimize()"/>, <see cref="Evaluate(Policy)"/> and <see cref="Scenario"/>.
    /// </summary>
    public double? LostSaleCost { get; init; }

    /// <summary>The cheapest (Q,r,T) under the item's own limit on lost sales, or at its own price for them.</summary>
    public QrtResult Optimize() => (MaxLostFraction, LostSaleCost) switch
    {
        (double limit, null) => Optimize(limit),
        (null, double price) => OptimizeAtPrice(price),
        (null, null) => throw new ArgumentException("The item has no MaxLostFraction and no LostSaleCost; give one."),
        _ => throw new ArgumentException("The item has both a MaxLostFraction and a LostSaleCost; keep one."),
    };

    /// <summary>The exact performance of a (Q,r,T) or (Q,R) policy.</summary>
    public QrtResult Evaluate(Policy policy)
    {
        var (quantity, reorderPoint, time) = QrtRule.From(policy);
        return Evaluate(quantity, reorderPoint, time, LostSaleCost ?? 0);
    }

    /// <summary>
    /// The item under the result's policy, ageing from unpacking. If the item has no price for lost sales, they cost
    /// what the result paid for them.
    /// </summary>
    public Scenario Scenario(IPolicyResult result, ulong seed)
    {
        DemandProcess customers = DemandProcess.Poisson(DemandRate);
        double price = LostSaleCost ?? (result as QrtResult)?.LostSalePrice ?? 0;
        return Simulation.Scenario.ToCheck(result, customers, Simulation.LeadTime.Fixed(LeadTime), seed) with
        {
            InitialStock = 0,
            Unmet = UnmetDemand.Lost,
            ShelfLife = Simulation.ShelfLife.FromUnpacking(ShelfLife),
            Costs = new(OrderCost, HoldingCost, LostSale: price, Perishing: PerishingCost),
        };
    }

    /// <summary>
    /// The exact performance of a policy. Leave T out for the plain (Q,r) policy, which also orders when a batch
    /// perishes.
    /// </summary>
    public QrtResult Evaluate(
        int orderQuantity, int reorderPoint, double timeThreshold = double.PositiveInfinity, double lostSaleCost = 0)
    {
        CheckPolicy(orderQuantity, reorderPoint, timeThreshold);
        Require.NonNegative(lostSaleCost, "The lost-sale cost");
        return new Cycle(this, lostSaleCost).Measure(orderQuantity, reorderPoint, timeThreshold);
    }

    /// <summary>The cheapest (Q,r,T) that loses at most this share of demand, (3.1) and (3.2).</summary>
    /// <param name="maxLostFraction">α.</param>
    /// <param name="timeStep">If above 0, T is a multiple of it or the shelf life. The thesis uses 0.01.</param>
    public QrtResult Optimize(double maxLostFraction, double timeStep = 0)
    {
        Cycle cycle = new(this, lostSaleCost: 0);
        Require.NonNegative(timeStep, "The time step");
        return new ServiceSearch(cycle, maxLostFraction, timeStep).Best();
    }

    /// <summary>The cheapest plain (Q,r) that loses at most this share of demand.</summary>
    public QrtResult OptimizeWithoutTimer(double maxLostFraction) =>
        new ServiceSearch(new Cycle(this, lostSaleCost: 0), maxLostFraction, timeStep: null).Best();

    /// <summary>The cheapest (Q,r,T) when each lost sale has a price (3.4).</summary>
    public QrtResult OptimizeAtPrice(double lostSaleCost)
    {
        Require.NonNegative(lostSaleCost, "The lost-sale cost");
        return new PricedSearch(this, lostSaleCost).Best();
    }

    internal static void CheckPolicy(int quantity, int reorderPoint, double time)
    {
        Require.AtLeast(reorderPoint, 0, "The reorder point");
        Require.AtLeast(quantity, 1, "The order quantity");
        if (reorderPoint >= quantity)
        {
            throw Require.Bad(
                "The reorder point",
                reorderPoint,
                "give less than the order quantity, so that one order at most is outstanding");
        }

        if (!(time >= 0))
        {
            throw Require.Bad("The time threshold", time, "give 0 or more");
        }
    }
}
