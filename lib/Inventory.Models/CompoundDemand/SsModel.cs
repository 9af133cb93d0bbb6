namespace Inventory.Models.CompoundDemand;

/// <summary>A way to evaluate and choose (s,S) policies for one item under continuous review.</summary>
public abstract class SsModel
{
    private protected const string NoStockNote = "It is cheapest to hold no stock.";

    // Beyond these ratios of p to h, the ready rate to be met is closer to 0 or 1 than the quadrature can tell.
    private const double SmallestCostRatio = 1e-7;
    private const double LargestCostRatio = 1e7;

    private protected SsModel(SsItem item) => Item = item.Checked();

    /// <summary>The measures of service that can have a target.</summary>
    private protected enum Service
    {
        FillRate,
        ReadyRate,
    }

    /// <summary>The item.</summary>
    public SsItem Item { get; }

    /// <summary>p/(p + h), the ready rate of the cheapest S.</summary>
    private protected double CriticalRatio => Item.BackorderCost / (Item.BackorderCost + Item.HoldingCost);

    /// <summary>Through the renewal function, with no approximation but quadrature, to about 1e-8.</summary>
    public static SsModel Exact(SsItem item)
    {
        ArgumentNullException.ThrowIfNull(item);
        return item.SizeSd == 0 ? new ConstantSizeSs(item) : new RenewalSs(item);
    }

    /// <summary>The chapter's two-moment approximation.</summary>
    public static PdfMethod Pdf(SsItem item)
    {
        ArgumentNullException.ThrowIfNull(item);
        return new(item);
    }

    /// <summary>The long-run averages of a policy.</summary>
    public SsResult Evaluate(double reorderPoint, double orderUpTo)
    {
        Require.Finite(orderUpTo, "The order-up-to level");
        Require.Finite(reorderPoint, "The reorder point");
        if (orderUpTo < reorderPoint)
        {
            throw Require.Bad("The order-up-to level", orderUpTo, "give at least the reorder point");
        }

        return At(orderUpTo, orderUpTo - reorderPoint);
    }

    /// <summary>The lowest policy with this S − s that meets a fill rate.</summary>
    public SsResult ForFillRate(double gap, double target) =>
        Meeting(Require.NonNegative(gap, "The gap"), Require.Fraction(target, "The fill rate"), Service.FillRate);

    /// <summary>
    /// The lowest policy with this S − s that meets a ready rate. For constant sizes, the exact method gives the
    /// lowest whose S is a multiple of the size, since the ready rate jumps just above each multiple.
    /// </summary>
    public SsResult ForReadyRate(double gap, double target) =>
        Meeting(Require.NonNegative(gap, "The gap"), Require.Fraction(target, "The ready rate"), Service.ReadyRate);

    /// <summary>
    /// The cheapest policy, or the cheapest with a given S − s, at which the ready rate is p/(p + h) (5.53).
    /// </summary>
    public SsResult Optimize(double? gap = null)
    {
        Require.Positive(Item.BackorderCost, "The backorder cost");
        Require.Positive(Item.HoldingCost, "The holding cost");
        if (Item.BackorderCost / Item.HoldingCost is < SmallestCostRatio or > LargestCostRatio)
        {
            throw Require.Bad(
                "The backorder cost", Item.BackorderCost, "give one within a factor of 1e7 of the holding cost");
        }

        return gap is { } given ? Cheapest(Require.NonNegative(given, "The gap")) : Cheapest();
    }

    private protected static double Achieved(SsResult result, Service service) =>
        service == Service.FillRate ? result.FillRate : result.ReadyRate;

    /// <summary>The averages of the policy with this S and S − s.</summary>
    private protected abstract SsResult At(double level, double gap);

    /// <summary>The lowest policy with this S − s that meets a target.</summary>
    private protected abstract SsResult Meeting(double gap, double target, Service service);

    private protected abstract SsResult Cheapest();

    private protected virtual SsResult Cheapest(double gap) => Meeting(gap, CriticalRatio, Service.ReadyRate);

    /// <summary>Completes a result from the averages that each method finds in its own way.</summary>
    /// <param name="level">S.</param>
    /// <param name="gap">S − s.</param>
    /// <param name="meanOrder">The mean size of an order.</param>
    /// <param name="meanShortfall">The mean of S less the net stock.</param>
    /// <param name="backlog">The mean backlog.</param>
    /// <param name="fillRate">P₂.</param>
    /// <param name="readyRate">P₁.</param>
    private protected SsResult Result(
        double level,
        double gap,
        double meanOrder,
        double meanShortfall,
        double backlog,
        double fillRate,
        double readyRate)
    {
        bool holdsStock = level > 0;
        double stock = holdsStock ? Math.Max(0, level - meanShortfall + backlog) : 0;
        double orderRate = Item.DemandRate / meanOrder;
        return new()
        {
            OrderUpTo = level,
            Gap = gap,
            FillRate = holdsStock ? Math.Clamp(fillRate, 0, 1) : 0,
            ReadyRate = holdsStock ? Math.Clamp(readyRate, 0, 1) : 0,
            MeanStock = stock,
            MeanBacklog = backlog,
            MeanUndershoot = Math.Max(0, meanOrder - gap),
            OrderRate = orderRate,
            Cost = (Item.HoldingCost * stock) + (Item.BackorderCost * backlog) + (Item.OrderCost * orderRate),
        };
    }
}
