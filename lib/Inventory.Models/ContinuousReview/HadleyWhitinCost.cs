using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>Hadley and Whitin's cost (3.1) as a function of R alone: chapter 3 of Tziourtzioumis (2016).</summary>
public sealed class HadleyWhitinCost
{
    // A threshold is sought over the logarithm of its parameter, within the range that an item accepts.
    private const double LogReach = 68;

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
        k = item.ShortageWeight;
        eoqSquared = item.EoqSquared;
    }

    /// <summary>Q(R), the best order quantity for a reorder point (3.3).</summary>
    public double OrderQuantity(double reorderPoint) => Quantity(At(reorderPoint));

    /// <summary>C₁(R) = h[Q(R) + R − μ] (3.7).</summary>
    public double Cost(double reorderPoint) =>
        item.HoldingCost * (OrderQuantity(reorderPoint) + reorderPoint - demand.Mean);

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

        // A/s may be infinite.
        double bend = at.Density == 0 ? 0 : 2 * ((item.OrderCost / item.CostPerUnitShort) + at.Loss) * at.Density;
        return bend - (at.Survival * at.Survival);
    }

    /// <summary>Which of the three cases holds, and the turning points of C₁.</summary>
    public CostShape Shape()
    {
        double inflection = Inflection();
        bool fallsFromZero = Descent(0) > 0 || (Descent(0) == 0 && Descent(inflection) > 0);
        if (fallsFromZero)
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
        double quantity = item.EconomicOrderQuantity;
        while (steps.Count < maxRounds)
        {
            double risk = quantity / k;
            if (risk >= demand.At(0).Survival)
            {
                return new([.. steps, new(quantity, 1 - risk, null)], IterationEnd.BrokeDown);
            }

            double reorderPoint = demand.Invert(1 - risk, risk);
            double next = OrderQuantity(reorderPoint);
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
    public CostThresholds PositiveReorderPointThresholds() => Thresholds(cost => cost.Minimum().Best.ReorderPoint > 0);

    /// <summary>PCP and PAE against a better cost; the thesis uses <see cref="CostModel.SingleOrder"/>.</summary>
    public Approximation CompareWith(CostModel model)
    {
        QrResult approximate = Qr.Optimize(item, CostModel.HadleyWhitin);
        QrResult exact = Qr.Optimize(item, model);
        return new(approximate, exact, QrCost.Of(item, approximate.OrderQuantity, approximate.ReorderPoint, model));
    }

    /// <summary>The three-case algorithm of section 3.4.</summary>
    internal QrOptimum Minimum()
    {
        QrPoint zero = new(OrderQuantity(0), 0);
        if (LocalMinimum() is not { } reorderPoint)
        {
            return new(zero);
        }

        // Step 6. In Case 1 the local minimum wins even when it is too near 0 for the costs to differ.
        QrPoint dip = new(OrderQuantity(reorderPoint), reorderPoint);
        bool dipWins = dip.Quantity + dip.ReorderPoint < zero.Quantity || Descent(0) > 0;
        return dipWins ? new(dip) : new(zero, Interior: dip);
    }

    // The value of one parameter at which a property is lost. The property fails above it if towardsFailure is 1,
    // and below it if that is −1.
    private static double Threshold(
        Func<HadleyWhitinCost, bool> holds, Func<double, Item> vary, double current, int towardsFailure)
    {
        double Sign(double log) => holds(new(vary(Math.Exp(log)))) ? 1 : -1;

        double start = current > 0 ? Math.Clamp(Math.Log(current), -LogReach, LogReach) : 0;
        double direction = Sign(start) * towardsFailure;
        double edge = Root.From(Sign, start, direction, direction * LogReach);
        return edge <= -LogReach ? 0 : Math.Exp(edge);
    }

    private CostThresholds Thresholds(Func<HadleyWhitinCost, bool> holds) => new(
        Threshold(holds, cost => item with { OrderCost = cost }, item.OrderCost, 1),
        Threshold(holds, cost => item with { Shortage = new CostPerUnit(cost) }, item.CostPerUnitShort, -1),
        Threshold(holds, cost => item with { HoldingCost = cost }, item.HoldingCost, 1));

    // Any point where V₁ > 0 lies left of the last root, so R₀ is needed only if the mode and 0 both fail.
    private double? LocalMinimum()
    {
        if (FallingRoot() is { } root)
        {
            return root;
        }

        if (Descent(demand.Mode) > 0)
        {
            return LastRoot(demand.Mode);
        }

        if (Descent(0) > 0)
        {
            return Root.Between(Descent, 0, demand.Mode);
        }

        double inflection = Inflection();
        return Descent(inflection) > 0 ? LastRoot(inflection) : null;
    }

    // Only the last root has V₁ falling through it. Newton's method starts from the first round of the classical
    // iteration under Normal demand, if that lies above the mean.
    private double? FallingRoot()
    {
        double risk = Math.Sqrt(eoqSquared) / k;
        if (risk >= 0.5)
        {
            return null;
        }

        double start = demand.Mean - (demand.StandardDeviation * StandardNormal.Quantile(risk));
        return Root.Near(LogDescent, start, -1, demand.StandardDeviation, 0);
    }

    // ln(V₁ + 1), which is nearly straight, so that Newton's method needs few steps.
    private (double Value, double Slope) LogDescent(double reorderPoint)
    {
        Losses at = demand.At(reorderPoint);
        double quantity = Quantity(at);
        double ratio = k * at.Survival / quantity;
        return (Math.Log(ratio), (ratio / quantity) - (at.Density / at.Survival));
    }

    private double LastRoot(double from) => Root.From(Descent, from, demand.StandardDeviation);

    // g₁ rises up to the mode, where it is positive. With a J-shaped density it is positive from the start.
    private double Inflection()
    {
        bool convexThroughout = k == 0 || demand.Mode == 0 || Curvature(0) >= 0;
        return convexThroughout ? 0 : Root.Between(Curvature, 0, demand.Mode);
    }

    private double Quantity(in Losses at) => Math.Sqrt(eoqSquared + (2 * k * at.Loss));

    private Losses At(double reorderPoint) => demand.At(Require.Finite(reorderPoint, "The reorder point"));
}
