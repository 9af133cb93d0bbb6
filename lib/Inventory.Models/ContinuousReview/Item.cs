using Inventory.Models.Demand;
using Inventory.Models.Simulation;

namespace Inventory.Models.ContinuousReview;

/// <summary>A stocked item under continuous review. All rates and costs share one time unit.</summary>
/// <param name="LeadTimeDemand">X, the demand during one lead time, in units.</param>
/// <param name="DemandRate">D, in units per time.</param>
/// <param name="OrderCost">A, per order.</param>
/// <param name="HoldingCost">h, per unit on hand per time.</param>
/// <param name="Shortage">What running short costs, or how rare it must be.</param>
public sealed record Item(
    Distribution LeadTimeDemand, double DemandRate, double OrderCost, double HoldingCost, Shortage Shortage)
    : IInventoryModel<QrResult>
{
    /// <summary>√(2AD/h), the best order quantity when nothing is random (1.3).</summary>
    public double EconomicOrderQuantity => Math.Sqrt(EoqSquared);

    /// <summary>2AD/h.</summary>
    internal double EoqSquared => 2 * OrderCost * DemandRate / HoldingCost;

    /// <summary>sD/h, which the notebooks call k.</summary>
    internal double ShortageWeight => CostPerUnitShort * DemandRate / HoldingCost;

    /// <summary>s, for the models that know no other kind of shortage cost.</summary>
    internal double CostPerUnitShort => Shortage is CostPerUnit perUnit
        ? perUnit.Cost
        : throw new ArgumentException(
            $"This model prices each unit short, but the item has {Shortage}; give it a CostPerUnit.");

    /// <summary>For the analyses that differentiate the distribution function.</summary>
    internal Distribution DemandWithDensity => LeadTimeDemand.HasDensity
        ? LeadTimeDemand
        : throw new ArgumentException(
            $"This analysis needs demand with a density, but the item has {LeadTimeDemand}; use Qr.Optimize.");

    /// <summary>The best (Q,R) by the long-run cost. <see cref="Qr"/> has the other costs and searches.</summary>
    public QrResult Optimize() => Qr.Optimize(this);

    /// <summary>The long-run costs and service of a (Q,R) policy.</summary>
    public QrResult Evaluate(Policy policy)
    {
        var (quantity, reorderPoint) = QrScenario.Rule(policy);
        return Qr.Evaluate(this, quantity, reorderPoint);
    }

    /// <summary>
    /// Poisson demand comes as a Poisson process. Any other law comes as a steady demand in small steps, with a lead
    /// time drawn for each replication; a negative draw counts as 0.
    /// </summary>
    public Scenario Scenario(IPolicyResult result, ulong seed) =>
        QrScenario.For(this, result, seed, ordersMayOverlap: true);

    internal Item Checked()
    {
        ArgumentNullException.ThrowIfNull(LeadTimeDemand);
        ArgumentNullException.ThrowIfNull(Shortage);
        Require.Positive(DemandRate, "The demand rate");
        Require.Positive(OrderCost, "The order cost");
        Require.Positive(HoldingCost, "The holding cost");
        Shortage.Check();
        return this;
    }
}
