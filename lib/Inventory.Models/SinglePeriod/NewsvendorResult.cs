using Inventory.Models.Simulation;

namespace Inventory.Models.SinglePeriod;

/// <summary>A stock level for one period, and what to expect of it.</summary>
/// <param name="OrderQuantity">Q, the stock at the start of the period.</param>
/// <param name="Cost">G(Q), the expected overage and underage cost.</param>
/// <param name="Leftover">E(Q − D)⁺.</param>
/// <param name="Shortage">E(D − Q)⁺.</param>
/// <param name="CycleService">F(Q), the chance of no shortage.</param>
/// <param name="FillRate">The share of demand that is met. A negative demand counts as none.</param>
/// <param name="Outcome">Whether an optimum sits on the bound Q = 0.</param>
/// <param name="Note">Where the result is approximate, at a bound or absurd, in words; else empty.</param>
public sealed record NewsvendorResult(
    double OrderQuantity,
    double Cost,
    double Leftover,
    double Shortage,
    double CycleService,
    double FillRate,
    Outcome Outcome,
    string Note) : IPolicyResult
{
    /// <summary>Start every period with Q: the (T,S) policy with T = 1.</summary>
    public Policy Policy => Policy.Ts(reviewInterval: 1, OrderQuantity);
}
