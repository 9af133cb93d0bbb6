using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>Hadley and Whitin's cost (3.1) as a function of R alone: chapter 3 of Tziourtzioumis (2016).</summary>
public sealed class HadleyWhitinCost
{
    private readonly Item item;
    private readonly Distribution demand;

    // sD/h, which the notebooks call k, and 2AD/h.
    private readonly double k;
    private readonly double eoqSquared;

    /// <summary>For an item with a <see cref="CostPerUnit"/>.</summary>
    public HadleyWhitinCost(Item item)
    {
        ArgumentNullException.ThrowIfNull(item);
        this.item = item.Checked();
        demand = item.DemandWithDensity;
        k = item.CostPerUnitShort * item.DemandRate / item.HoldingCost;
        eoqSquared = 2 * item.OrderCost * item.DemandRate / item.HoldingCost;
    }

    /// <summary>Q(R), the best order quantity for a reorder point (3.3).</summary>
    public double OrderQuantity(double reorderPoint) => Quantity(At(reorderPoint));

    /// <summary>C₁(R) = h[Q(R) + R − μ] (3.7).</summary>
    public double Cost(double reorderPoint) => item.HoldingCost * (OrderQuantity(reorderPoint) + reorderPoint - demand.Mean);

    /// <summary>V₁(R) = −C₁′(R)/h (3.8): positive where a higher reorder point is cheaper.</summary>
    public double Descent(double reorderPoint)
    {
        Losses at = At(reorderPoint);
        return (k * at.Survival / Quantity(at)) - 1;
    }

    /// <summary>g₁(R) (3.6): positive where C₁ is convex.</summary>
    public double Curvature(double reorderPoint)
    {
        Losses at = At(reorderPoint);
        return (at.Density == 0 ? 0 : 2 * ((item.OrderCost / item.CostPerUnitShort) + at.Loss) * at.Density) - (at.Survival * at.Survival);
    }

    /// <summary>Which of the three cases holds, and the turning points of C₁.</summary>
    public CostShape Shape()
    {
        double inflection = Inflection();
        if (Descent(0) > 0 || (Descent(0) == 0 && Descent(inflection) > 0))
        {
            return new(1, inflection, null, LastRoot(inflection));
        }

        return Descent(inflection) > 0
            ? new(2, inflection, Root.Between(Descent, 0, inflection), LastRoot(inflection))
            : new(3, inflection, null, null);
    }

    /// <summary>The classical iteration between (3.3) and (3.4), from the economic order quantity.</summary>
    /// <param name="tolerance">Stop once Q moves by less than this share of itself.</param>
    /// <param name="maxRounds">Stop after this many rounds.</param>
    public IterationTrace Iterate(double tolerance = 1e-9, int maxRounds = 10_000)
    {
        Require.Positive(tolerance, "The tolerance");
        Require.AtLeast(maxRounds, 1, "The number of rounds");
        List<IterationStep> steps = [];
        for (double quantity = item.EconomicOrderQuantity; steps.Count < maxRounds;)
        {
            double risk = quantity / k;
            if (risk >= demand.At(0).Survival)
            {
                return new([.. steps, new(quantity, 1 - risk, null)], IterationEnd.BrokeDown);
            }

            double reorderPoint = demand.Invert(1 - risk, risk), next = OrderQuantity(reorderPoint);
            steps.Add(new(quantity, 1 - risk, reorderPoint));
            if (next - quantity <= tolerance * next)
            {
                return new(steps, IterationEnd.Converged);
            }

            quantity = next;
        }

        return new(steps, IterationEnd.OutOfRounds);
    }

    /// <summary>Table 3.5, solved: where Case 3 begins and C₁ loses its interior local minimum.</summary>
    public CostThresholds LocalMinimumThresholds() => Thresholds(cost => cost.LocalMinimum() is not null);

    /// <summary>Where the best reorder point really drops to 0. It does so inside Case 2.</summary>
    public CostThresholds PositiveReorderPointThresholds() => Thresholds(cost => cost.Minimum().ReorderPoint > 0);

    /// <summary>PCP and PAE against a better cost; the thesis uses <see cref="CostModel.SingleOrder"/>.</summary>
    public Approximation CompareWith(CostModel model)
    {
        QrResult approximate = Qr.Optimize(item, CostModel.HadleyWhitin), exact = Qr.Optimize(item, model);
        return new(approximate, exact, Qr.Cost(item, approximate.OrderQuantity, approximate.ReorderPoint, model));
    }

    /// <summary>The three-case algorithm of section 3.4.</summary>
    internal (double Quantity, double ReorderPoint) Minimum()
    {
        double atZero = OrderQuantity(0);
        if (LocalMinimum() is not { } local)
        {
            return (atZero, 0);
        }

        // Step 6. In Case 1 the local minimum wins even when it is too near 0 for the costs to differ.
        double quantity = OrderQuantity(local);
        return quantity + local < atZero || Descent(0) > 0 ? (quantity, local) : (atZero, 0);
    }

    // Any point where V₁ > 0 lies left of the last root, so R₀ is needed only if the mode and 0 both fail.
    private double? LocalMinimum() =>
        FallingRoot() is { } near ? near
        : Descent(demand.Mode) > 0 ? LastRoot(demand.Mode)
        : Descent(0) > 0 ? Root.Between(Descent, 0, demand.Mode)
        : Inflection() is var inflection && Descent(inflection) > 0 ? LastRoot(inflection)
        : null;

    // Only the last root has V₁ falling through it. On a logarithmic scale V₁ + 1 is nearly straight, so Newton's method needs few steps.
    private double? FallingRoot()
    {
        (double, double) LogDescent(double reorderPoint)
        {
            Losses at = demand.At(reorderPoint);
            double quantity = Quantity(at), ratio = k * at.Survival / quantity;
            return (Math.Log(ratio), (ratio / quantity) - (at.Density / at.Survival));
        }

        double risk = Math.Sqrt(eoqSquared) / k;
        return risk < 0.5 ? Root.Near(LogDescent, demand.Mean - (demand.StandardDeviation * StandardNormal.Quantile(risk)), -1, demand.StandardDeviation, 0) : null;
    }

    private double LastRoot(double from) => Root.From(Descent, from, demand.StandardDeviation);

    // g₁ rises up to the mode, where it is positive. With a J-shaped density it is positive from the start.
    private double Inflection() => k == 0 || demand.Mode == 0 || Curvature(0) >= 0 ? 0 : Root.Between(Curvature, 0, demand.Mode);

    private CostThresholds Thresholds(Func<HadleyWhitinCost, bool> holds)
    {
        // The search runs over the logarithm of the parameter, within the range that an item accepts.
        const double Reach = 68;
        double Edge(double start, double towardsFailure, Func<double, Item> vary)
        {
            double Sign(double log) => holds(new(vary(Math.Exp(log)))) ? 1 : -1;
            double from = start > 0 ? Math.Clamp(Math.Log(start), -Reach, Reach) : 0, step = Sign(from) * towardsFailure;
            double edge = Root.From(Sign, from, step, step * Reach);
            return edge <= -Reach ? 0 : Math.Exp(edge);
        }

        return new(
            Edge(item.OrderCost, 1, cost => item with { OrderCost = cost }),
            Edge(item.CostPerUnitShort, -1, cost => item with { Shortage = new CostPerUnit(cost) }),
            Edge(item.HoldingCost, 1, cost => item with { HoldingCost = cost }));
    }

    private double Quantity(in Losses at) => Math.Sqrt(eoqSquared + (2 * k * at.Loss));

    private Losses At(double reorderPoint) => demand.At(Require.Finite(reorderPoint, "The reorder point"));
}
