namespace Inventory.Models.CompoundDemand;

/// <summary>A way to evaluate and choose (s,S) policies for one item under continuous review.</summary>
public abstract class SsModel
{
    private protected SsModel(SsItem item) => Item = item.Checked();

    /// <summary>The item.</summary>
    public SsItem Item { get; }

    /// <summary>Through the renewal function, with no approximation but quadrature, to about 1e-8.</summary>
    public static SsModel Exact(SsItem item) => (item ?? throw new ArgumentNullException(nameof(item))).SizeSd == 0 ? new ConstantSizeSs(item) : new RenewalSs(item);

    /// <summary>The chapter's two-moment approximation.</summary>
    public static PdfMethod Pdf(SsItem item) => new(item ?? throw new ArgumentNullException(nameof(item)));

    /// <summary>The long-run averages of a policy.</summary>
    public SsResult Evaluate(double reorderPoint, double orderUpTo) => Require.Finite(orderUpTo, "The order-up-to level") >= Require.Finite(reorderPoint, "The reorder point")
        ? At(orderUpTo, orderUpTo - reorderPoint)
        : throw Require.Bad("The order-up-to level", orderUpTo, "give at least the reorder point");

    /// <summary>The lowest policy with this S − s that meets a fill rate.</summary>
    public SsResult ForFillRate(double gap, double target) => Meeting(Require.NonNegative(gap, "The gap"), Require.Fraction(target, "The fill rate"), ofDemand: true);

    /// <summary>The lowest policy with this S − s that meets a ready rate.</summary>
    public SsResult ForReadyRate(double gap, double target) => Meeting(Require.NonNegative(gap, "The gap"), Require.Fraction(target, "The ready rate"), ofDemand: false);

    /// <summary>The cheapest policy, or the cheapest with a given S − s, at which the ready rate is p/(p + h) (5.53).</summary>
    public SsResult Optimize(double? gap = null)
    {
        double ratio = Require.Positive(Item.BackorderCost, "The backorder cost") / Require.Positive(Item.HoldingCost, "The holding cost");
        if (ratio is < 1e-7 or > 1e7)
        {
            throw Require.Bad("The backorder cost", Item.BackorderCost, "give one within a factor of 1e7 of the holding cost");
        }

        return gap is { } given ? Cheapest(Require.NonNegative(given, "The gap")) : Cheapest();
    }

    private protected abstract SsResult At(double level, double gap);

    private protected abstract SsResult Meeting(double gap, double target, bool ofDemand);

    private protected abstract SsResult Cheapest();

    private protected virtual SsResult Cheapest(double gap) => Meeting(gap, Item.BackorderCost / (Item.BackorderCost + Item.HoldingCost), ofDemand: false);

    /// <param name="level">S.</param>
    /// <param name="gap">S − s.</param>
    /// <param name="meanOrder">The mean size of an order.</param>
    /// <param name="meanShortfall">The mean of S less the net stock.</param>
    /// <param name="backlog">The mean backlog.</param>
    /// <param name="fillRate">P₂.</param>
    /// <param name="readyRate">P₁.</param>
    private protected SsResult Result(double level, double gap, double meanOrder, double meanShortfall, double backlog, double fillRate, double readyRate)
    {
        double stock = level > 0 ? Math.Max(0, level - meanShortfall + backlog) : 0, orders = Item.DemandRate / meanOrder;
        return new()
        {
            OrderUpTo = level,
            Gap = gap,
            FillRate = level > 0 ? Math.Clamp(fillRate, 0, 1) : 0,
            ReadyRate = level > 0 ? Math.Clamp(readyRate, 0, 1) : 0,
            MeanStock = stock,
            MeanBacklog = backlog,
            MeanUndershoot = Math.Max(0, meanOrder - gap),
            OrderRate = orders,
            Cost = (Item.HoldingCost * stock) + (Item.BackorderCost * backlog) + (Item.OrderCost * orders),
        };
    }
}
