using Inventory.Models.Demand;

namespace Inventory.Models.SinglePeriod;

/// <summary>A stock level for one period, and what to expect of it.</summary>
/// <param name="OrderQuantity">Q, the stock at the start of the period.</param>
/// <param name="Cost">G(Q), the expected overage and underage cost.</param>
/// <param name="Leftover">E(Q − D)⁺.</param>
/// <param name="Shortage">E(D − Q)⁺.</param>
/// <param name="CycleService">F(Q), the chance of no shortage.</param>
/// <param name="FillRate">The share of demand that is met.</param>
/// <param name="Outcome">Whether an optimum sits on the bound Q = 0.</param>
/// <param name="Note">The assumptions that it strains, in words; empty if there are none.</param>
public sealed record NewsvendorResult(
    double OrderQuantity, double Cost, double Leftover, double Shortage, double CycleService, double FillRate, Outcome Outcome, string Note);

/// <summary>One chance to order before demand is known, as in Liberopoulos's slides.</summary>
/// <param name="Demand">D, in the period; continuous or discrete.</param>
/// <param name="OverageCost">cₒ, per unit left over.</param>
/// <param name="UnderageCost">cᵤ, per unit short.</param>
public sealed record Newsvendor(Distribution Demand, double OverageCost, double UnderageCost)
{
    /// <summary>cᵤ/(cₒ + cᵤ), the value of F at the optimum.</summary>
    public double CriticalRatio => Require.NonNegative(UnderageCost, "The underage cost") / (Require.Positive(OverageCost, "The overage cost") + UnderageCost);

    /// <summary>A single period, in prices. A negative salvage value is a cost of disposal.</summary>
    public static Newsvendor FromPrices(Distribution demand, double price, double unitCost, double salvage = 0, double goodwill = 0) =>
        Require.Finite(salvage, "The salvage value") < Require.NonNegative(unitCost, "The unit cost")
            ? new(demand, unitCost - salvage, Margin(price, unitCost, goodwill))
            : throw Require.Bad("The salvage value", salvage, "give less than the unit cost, or no order is too large");

    /// <summary>Endless periods in which unmet demand waits. All demand is sold in the end, so prices play no part.</summary>
    public static Newsvendor WithBackorders(Distribution demand, double holdingCost, double backorderCost) => new(demand, holdingCost, backorderCost);

    /// <summary>Endless periods in which unmet demand is lost. A leftover is sold later, so it costs only its holding.</summary>
    public static Newsvendor WithLostSales(Distribution demand, double price, double unitCost, double holdingCost, double goodwill = 0) =>
        new(demand, holdingCost, Margin(price, unitCost, goodwill));

    /// <summary>The least Q ≥ 0 with F(Q) at or above the critical ratio.</summary>
    public NewsvendorResult Optimize()
    {
        ArgumentNullException.ThrowIfNull(Demand);
        double best = CriticalRatio == 0 ? 0 : Math.Max(0, Demand.Invert(CriticalRatio, OverageCost / (OverageCost + UnderageCost)));
        return Evaluate(best) with { Outcome = best == 0 ? Outcome.AtBound : Outcome.Interior, Note = Demand.NegativeMassNote };
    }

    /// <summary>What to order with this much in stock: up to the optimum, or nothing.</summary>
    public double OrderFor(double startingStock) => Math.Max(0, Optimize().OrderQuantity - Require.Finite(startingStock, "The starting stock"));

    /// <summary>What to expect of a given stock level.</summary>
    public NewsvendorResult Evaluate(double quantity)
    {
        ArgumentNullException.ThrowIfNull(Demand);
        Losses at = Demand.At(Require.NonNegative(quantity, "The order quantity"));
        double cost = (Require.Positive(OverageCost, "The overage cost") * at.Surplus) + (Require.NonNegative(UnderageCost, "The underage cost") * at.Loss);
        return new(quantity, cost, at.Surplus, at.Loss, at.Cdf, at.Loss == 0 ? 1 : Math.Max(0, 1 - (at.Loss / Demand.Mean)), Outcome.Interior, "");
    }

    // An item that loses money on every sale is simply not stocked.
    private static double Margin(double price, double unitCost, double goodwill) =>
        Math.Max(0, Require.NonNegative(price, "The price") - Require.NonNegative(unitCost, "The unit cost") + Require.NonNegative(goodwill, "The loss of goodwill"));
}
