using Inventory.Models.Demand;
using Inventory.Models.Numerics;
using Inventory.Models.Simulation;

namespace Inventory.Models.Perishable;

/// <summary>
/// An item that keeps, with lost sales at a price and independent gaps between single demands: chapter 5 of Tekin
/// (1998).
/// </summary>
public sealed class RenewalItem : IInventoryModel<QrtResult>
{
    // Beyond this CV a Normal gap is too often negative.
    private const double WidestNormalGap = 1.0 / 3;

    // The table of lost sales grows with the square of the CV. The slack admits a CV of 10 in spite of rounding error.
    private const double WidestGammaGap = 10 + 1e-9;

    // A batch has sold out this many deviations after its mean time.
    private const double SellOutReach = 8;

    // Bursts give that time a long exponential tail, which takes this many of the gamma's scales more to die away.
    private const double BurstReach = 20;

    // Makes an exact half round upwards in spite of rounding error.
    private const double HalfSlack = 1e-9;

    private const string ApproximateNote = "These figures are approximate: demand is not Poisson, and the (Q,T) "
        + "formulas pretend that each cycle starts at a demand; simulate the policy.";

    private readonly Distribution gap;
    private readonly double leadTime;
    private readonly double orderCost;
    private readonly double holdingCost;
    private readonly double lostSaleCost;

    // For each r, the mean number of demands beyond the rth in a lead time that starts at a demand.
    private readonly double[] lostBeyond;

    /// <summary>Sets the demand and the costs.</summary>
    /// <param name="gap">
    /// The time between demands: exponential, gamma (Erlang) with a CV up to 10, or normal with a CV up to 1/3.
    /// </param>
    /// <param name="leadTime">L.</param>
    /// <param name="orderCost">K, per order.</param>
    /// <param name="holdingCost">h, per unit per time.</param>
    /// <param name="lostSaleCost">π, per unit.</param>
    public RenewalItem(Distribution gap, double leadTime, double orderCost, double holdingCost, double lostSaleCost)
    {
        ArgumentNullException.ThrowIfNull(gap);
        CheckGap(gap);
        this.gap = gap;
        this.leadTime = leadTime;
        this.orderCost = Require.NonNegative(orderCost, "The order cost");
        this.holdingCost = Require.Positive(holdingCost, "The holding cost");
        this.lostSaleCost = Require.NonNegative(lostSaleCost, "The lost-sale cost");
        lostBeyond = TabulateLostSales();
    }

    /// <summary>The mean number of demands per time.</summary>
    public double DemandRate => 1 / gap.Mean;

    private bool IsPoisson => gap.StandardDeviation == gap.Mean;

    private bool IsBursty => gap.StandardDeviation > gap.Mean;

    private double SquaredCv => Math.Pow(gap.StandardDeviation / gap.Mean, 2);

    // πλ, the cost per time of losing every sale.
    private double Losing => lostSaleCost * DemandRate;

    /// <summary>The best (Q,r), whose cost is exact for any gaps.</summary>
    public QrtResult Optimize() => OptimizeQr();

    /// <summary>A (Q,R) policy, or a (Q,r,T) policy that has r = 0 or an infinite T.</summary>
    public QrtResult Evaluate(Policy policy) => QrtRule.From(policy) switch
    {
        (var quantity, var reorderPoint, double.PositiveInfinity) => EvaluateQr(quantity, reorderPoint),
        (var quantity, 0, var time) => EvaluateQt(quantity, time),
        _ => throw policy.OutsideFamily("policies with a reorder point or a timer, not both"),
    };

    /// <inheritdoc/>
    public Scenario Scenario(IPolicyResult result, ulong seed) =>
        Simulation.Scenario.ToCheck(result, DemandProcess.Renewal(gap), LeadTime.Fixed(leadTime), seed) with
        {
            InitialStock = 0,
            Unmet = UnmetDemand.Lost,
            Costs = new(orderCost, holdingCost, LostSale: lostSaleCost),
        };

    /// <summary>
    /// The (Q,T) policy by (5.1) to (5.4): order T after a batch is opened, or when it runs out. It is exact for
    /// exponential gaps. For others it pretends that each cycle starts at a demand.
    /// </summary>
    public QrtResult EvaluateQt(int orderQuantity, double timeThreshold)
    {
        PerishableItem.CheckPolicy(orderQuantity, 0, timeThreshold);
        Distribution sellOut = TimeToSell(orderQuantity);
        double TimeLeft(double time) => double.IsPositiveInfinity(time) ? 0 : sellOut.At(time).Loss;

        double waiting = TimeLeft(timeThreshold + leadTime);
        double lost = DemandRate * (leadTime + waiting - TimeLeft(timeThreshold));
        QrtResult result = Result(orderQuantity, 0, timeThreshold, waiting, lost);

        // Even with no timer, (5.3) loses λL in a lead time, which is right only for Poisson demand.
        return IsPoisson ? result : result.Noting(ApproximateNote);
    }

    /// <summary>
    /// The (Q,r) policy, exact for any gaps, because each order is placed at a demand. With exponential gaps it is
    /// Hadley and Whitin's.
    /// </summary>
    public QrtResult EvaluateQr(int orderQuantity, int reorderPoint)
    {
        PerishableItem.CheckPolicy(orderQuantity, reorderPoint, 0);
        double lost = LostBeyond(reorderPoint);
        double waiting = ((reorderPoint + lost) / DemandRate) - leadTime;
        return Result(orderQuantity, reorderPoint, double.PositiveInfinity, waiting, lost);
    }

    /// <summary>
    /// The best (Q,T) by the cost (5.4). With a time step above 0, T is a multiple of it, or infinite.
    /// </summary>
    public QrtResult OptimizeQt(double timeStep = 0)
    {
        Require.NonNegative(timeStep, "The time step");
        return Search(quantity => BestQt(quantity, timeStep), timeStep);
    }

    /// <summary>The best (Q,r) with r below Q.</summary>
    public QrtResult OptimizeQr() => Search(BestQr, timeStep: 0);

    /// <summary>
    /// The heuristic (5.6): the (Q,r) whose r is the mean stock left at T, rounded to the nearest unit and kept below
    /// Q.
    /// </summary>
    public QrtResult ToReorderPoint(int orderQuantity, double timeThreshold)
    {
        PerishableItem.CheckPolicy(orderQuantity, 0, timeThreshold);
        double stockLeft = orderQuantity - (DemandRate * timeThreshold);
        double nearest = Math.Floor(stockLeft + 0.5 + HalfSlack);
        return EvaluateQr(orderQuantity, (int)Math.Clamp(nearest, 0, orderQuantity - 1));
    }

    private static void CheckGap(Distribution gap)
    {
        bool suits = gap.Family switch
        {
            "exponential" or "gamma" => gap.StandardDeviation <= gap.Mean * WidestGammaGap,
            "normal" => gap.StandardDeviation <= gap.Mean * WidestNormalGap,
            _ => false,
        };
        if (!suits)
        {
            throw new ArgumentException(
                $"The gap between demands is {gap}; "
                + "give an exponential law, a gamma with a CV up to 10, or a normal with a CV up to 1/3.");
        }
    }

    private double[] TabulateLostSales()
    {
        // CV² gamma gaps add up to an exponential time, so such clumps of demands are counted as Poisson events are.
        double clump = IsBursty ? SquaredCv : 1;
        double meanClumps = BatchSearch.LeadTimeDemand(DemandRate, leadTime) / clump;
        int most = (int)Math.Ceiling(clump * Cycle.Most(meanClumps));
        double[] lost = new double[most + 1];
        for (int r = most - 1; r >= 0; r--)
        {
            double nextComesInTime = leadTime == 0 ? 0 : TimeToSell(r + 1).At(leadTime).Cdf;
            lost[r] = lost[r + 1] + nextComesInTime;
        }

        return lost;
    }

    private QrtResult Search(Func<int, QrtResult> solve, double timeStep)
    {
        // Rounding holds up to one unit more for r, or one step's demand more for T.
        double ripple = holdingCost * (1 + (DemandRate * timeStep));
        QrtResult best = new BatchSearch(solve, Bound, ripple).Least(first: 1);
        return best.Described(leadTime, shelfLife: double.PositiveInfinity, Losing);
    }

    // A cycle loses at most a lead time's sales, and a batch that arrives mid-gap saves at most one unit of stock.
    private double Bound(int quantity)
    {
        // A lead time starts at a demand, so with bursts it holds more than its share of sales.
        double longestLoss = IsBursty ? Math.Max(leadTime, LostBeyond(0) / DemandRate) : leadTime;
        double openCost = orderCost + (holdingCost * quantity * (quantity + 1.0) / (2 * DemandRate));
        return BatchSearch.PricedBound((openCost, quantity / DemandRate), longestLoss, Losing) - holdingCost;
    }

    private QrtResult BestQt(int quantity, double timeStep)
    {
        double time = BestTime(quantity);
        if (timeStep == 0 || !double.IsFinite(time))
        {
            return EvaluateQt(quantity, time);
        }

        QrtResult earlier = EvaluateQt(quantity, Math.Floor(time / timeStep) / (1 / timeStep));
        QrtResult later = EvaluateQt(quantity, Math.Ceiling(time / timeStep) / (1 / timeStep));
        return later.Cost < earlier.Cost ? later : earlier;
    }

    private double BestTime(int quantity)
    {
        // With a gamma shape below 1, the longer a batch has lasted the longer it is likely to last. The cost then has
        // a hump in T in place of a dip, and is least at one end.
        if (IsBursty && quantity < SquaredCv)
        {
            bool atOnce = EvaluateQt(quantity, 0).Cost < EvaluateQt(quantity, double.PositiveInfinity).Cost;
            return atOnce ? 0 : double.PositiveInfinity;
        }

        Distribution sellOut = TimeToSell(quantity);

        // It has the sign of the slope in T: ordering later spares holding, and loses sales that cost more than an
        // average moment. Where both tails have underflowed it is exactly 0, which counts as still falling.
        double Slope(double time)
        {
            double outlasts = sellOut.At(time + leadTime).Survival;
            double runsOutMeanwhile = sellOut.At(time).Survival - outlasts;
            double added = (Losing - EvaluateQt(quantity, time).Cost) * runsOutMeanwhile;
            double slope = added - (holdingCost * quantity * outlasts);
            return slope == 0 ? -double.Epsilon : slope;
        }

        double last = sellOut.Mean + (SellOutReach * sellOut.StandardDeviation);
        if (IsBursty)
        {
            last += BurstReach * SquaredCv * gap.Mean;
        }

        if (Slope(last) <= 0)
        {
            return double.PositiveInfinity;
        }

        return Slope(0) > 0 ? 0 : Root.Between(Slope, 0, last);
    }

    // Lost sales are convex in r whatever the gaps, so the cost has one dip in r.
    private QrtResult BestQr(int quantity)
    {
        int highest = quantity - 1;
        double guess = Math.Min(highest, Math.Round(DemandRate * leadTime));
        int reorderPoint = (int)Root.FirstWhole(r => r >= highest || IsHighEnough(quantity, (int)r), guess, 1, 0);
        return EvaluateQr(quantity, reorderPoint);
    }

    // Whether ordering one unit earlier would add more holding cost than it spares in lost sales.
    private bool IsHighEnough(int quantity, int reorderPoint)
    {
        double risk = LostBeyond(reorderPoint) - LostBeyond(reorderPoint + 1);
        double added = (1 - risk) * holdingCost * quantity;
        double spared = risk * (Losing - EvaluateQr(quantity, reorderPoint).Cost);
        return added >= spared;
    }

    private double LostBeyond(int reorderPoint) => lostBeyond[Math.Min(reorderPoint, lostBeyond.Length - 1)];

    private Distribution TimeToSell(int count)
    {
        string family = gap.Family == "normal" ? "normal" : "gamma";
        return Distribution.Named(family, count * gap.Mean, Math.Sqrt(count) * gap.StandardDeviation);
    }

    // With gaps that are not exponential, the wait can be below 0: a batch that arrives mid-gap sells its first unit
    // sooner.
    private QrtResult Result(int quantity, int reorderPoint, double time, double waiting, double lost)
    {
        lost = Math.Max(0, lost);
        double length = (quantity + lost) / DemandRate;
        double stock = quantity * (((quantity + 1.0) / (2 * DemandRate)) + waiting);
        return new()
        {
            OrderQuantity = quantity,
            ReorderPoint = reorderPoint,
            TimeThreshold = time,
            CycleLength = length,
            StockPerCycle = stock,
            LostPerCycle = lost,
            LostFraction = lost / (quantity + lost),
            OrderingCost = orderCost / length,
            HoldingCost = holdingCost * stock / length,
            LostSalesCost = lostSaleCost * lost / length,
        };
    }
}
