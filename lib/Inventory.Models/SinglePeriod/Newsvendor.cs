using Inventory.Models.Demand;
using Inventory.Models.Simulation;

namespace Inventory.Models.SinglePeriod;

/// <summary>One chance to order before demand is known, as in Liberopoulos's slides.</summary>
/// <param name="Demand">D, in the period; continuous or discrete.</param>
/// <param name="OverageCost">cₒ, per unit left over.</param>
/// <param name="UnderageCost">cᵤ, per unit short.</param>
public sealed record Newsvendor(Distribution Demand, double OverageCost, double UnderageCost)
    : IInventoryModel<NewsvendorResult>
{
    private const double PoorFillRate = 0.5;

    /// <summary>cᵤ/(cₒ + cᵤ), the value of F at the optimum.</summary>
    public double CriticalRatio
    {
        get
        {
            Require.NonNegative(UnderageCost, "The underage cost");
            Require.Positive(OverageCost, "The overage cost");
            return UnderageCost / (OverageCost + UnderageCost);
        }
    }

    /// <summary>A single period, in prices. A negative salvage value is a cost of disposal.</summary>
    public static Newsvendor FromPrices(
        Distribution demand, double price, double unitCost, double salvage = 0, double goodwill = 0)
    {
        Require.Finite(salvage, "The salvage value");
        Require.NonNegative(unitCost, "The unit cost");
        if (salvage >= unitCost)
        {
            throw Require.Bad("The salvage value", salvage, "give less than the unit cost, or no order is too large");
        }

        return new(demand, unitCost - salvage, Margin(price, unitCost, goodwill));
    }

    /// <summary>
    /// Endless periods in which unmet demand waits. All demand is sold in the end, so prices play no part.
    /// </summary>
    public static Newsvendor WithBackorders(Distribution demand, double holdingCost, double backorderCost) =>
        new(demand, holdingCost, backorderCost);

    /// <summary>
    /// Endless periods in which unmet demand is lost. A leftover is sold later, so it costs only its holding.
    /// </summary>
    public static Newsvendor WithLostSales(
        Distribution demand, double price, double unitCost, double holdingCost, double goodwill = 0) =>
        new(demand, holdingCost, Margin(price, unitCost, goodwill));

    /// <summary>The least Q ≥ 0 with F(Q) at or above the critical ratio.</summary>
    public NewsvendorResult Optimize()
    {
        ArgumentNullException.ThrowIfNull(Demand);
        double ratio = CriticalRatio;
        double risk = OverageCost / (OverageCost + UnderageCost);
        double quantity = ratio == 0 ? 0 : Math.Max(0, Demand.Invert(ratio, risk));
        Outcome outcome = quantity == 0 ? Outcome.AtBound : Outcome.Interior;
        NewsvendorResult best = Evaluate(quantity);
        return best with { Outcome = outcome, Note = $"{OnPolicy(best)} {best.Note}".Trim() };
    }

    /// <summary>What to order with this much in stock: up to the optimum, or nothing.</summary>
    public double OrderFor(double startingStock) =>
        Math.Max(0, Optimize().OrderQuantity - Require.Finite(startingStock, "The starting stock"));

    /// <summary>What to expect of a given stock level.</summary>
    public NewsvendorResult Evaluate(double quantity)
    {
        ArgumentNullException.ThrowIfNull(Demand);
        Require.NonNegative(quantity, "The order quantity");
        Require.Positive(OverageCost, "The overage cost");
        Require.NonNegative(UnderageCost, "The underage cost");
        Losses at = Demand.At(quantity);
        double cost = (OverageCost * at.Surplus) + (UnderageCost * at.Loss);

        // A Normal law can be negative, and its mean is then less than the demand that there is to meet.
        double demanded = Demand.Minimum < 0 ? Demand.At(0).Loss : Demand.Mean;
        double fillRate = at.Loss == 0 ? 1 : Math.Max(0, 1 - (at.Loss / demanded));
        return new(quantity, cost, at.Surplus, at.Loss, at.Cdf, fillRate, Outcome.Interior, Demand.NegativeMassNote);
    }

    /// <summary>What to expect of a (T,S) policy with T = 1, which starts every period with S.</summary>
    public NewsvendorResult Evaluate(Policy policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        return policy is UpToPolicy { ReviewInterval: 1, HasNoGap: true } rule
            ? Evaluate(rule.Level)
            : throw policy.OutsideFamily("(T,S) policies with T = 1");
    }

    /// <summary>The period, over and over. A negative demand counts as none.</summary>
    public Scenario Scenario(IPolicyResult result, ulong seed) =>
        Simulation.Scenario.ToCheck(result, DemandProcess.PerPeriod(Demand), LeadTime.Zero, seed) with
        {
            Unmet = UnmetDemand.Lost,
            Costs = new(Holding: OverageCost, Shortage: UnderageCost),
        };

    private static string OnPolicy(NewsvendorResult best)
    {
        if (best.OrderQuantity == 0)
        {
            return "Q is at its bound of 0: even the first unit is not expected to save more than it costs left over.";
        }

        return best.FillRate < PoorFillRate
            ? FormattableString.Invariant($"Only {100 * best.FillRate:F1}% of demand is met; check the two costs.")
            : "";
    }

    // An item that loses money on every sale is simply not stocked.
    private static double Margin(double price, double unitCost, double goodwill)
    {
        Require.NonNegative(price, "The price");
        Require.NonNegative(unitCost, "The unit cost");
        Require.NonNegative(goodwill, "The loss of goodwill");
        return Math.Max(0, price - unitCost + goodwill);
    }
}
