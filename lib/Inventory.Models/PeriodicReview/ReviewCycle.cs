using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.PeriodicReview;

/// <summary>
/// Averages over one review interval of an (r,nQ,T) policy, whose position is uniform above r after each review.
/// </summary>
internal sealed class ReviewCycle
{
    private const double SmallestRisk = 1e-9;
    private const double RiskTolerance = 1e-10;
    private const double LowestWholeNumber = -1e15;

    private readonly double rate;
    private readonly double deviation;

    // h/(h + p): the share of time without stock, at the best r.
    private readonly double risk;

    public ReviewCycle(RnqtItem item)
    {
        Item = item;
        IsWhole = Distribution.Key(item.Demand.Family) switch
        {
            "normal" => false,
            "poisson" => true,
            _ => throw new ArgumentException($"The distribution is '{item.Demand.Family}'; choose normal or poisson."),
        };
        rate = Require.Positive(item.Demand.Rate, "The demand rate");
        deviation = Require.Positive(item.Demand.Over(1).StandardDeviation, "The deviation of demand");
        Require.NonNegative(item.LeadTime, "The lead time");
        Require.NonNegative(item.ReviewCost, "The review cost");
        Require.NonNegative(item.OrderCost, "The order cost");
        Require.Finite(item.MinReorderPoint ?? 0, "The least reorder point");
        Require.Positive(item.HoldingCost, "The holding cost");
        Require.Positive(item.BackorderCost, "The backorder cost");
        risk = item.HoldingCost / (item.HoldingCost + item.BackorderCost);
        if (risk is < SmallestRisk or > 1 - SmallestRisk)
        {
            throw Require.Bad(
                "The backorder cost", item.BackorderCost, "give one within a factor of 1e9 of the holding cost");
        }
    }

    public RnqtItem Item { get; }

    /// <summary>Whether demand is Poisson, so that r and Q are whole numbers.</summary>
    public bool IsWhole { get; }

    /// <summary>hp/(h + p). A net stock spread evenly over a range costs at least half this times the range.</summary>
    public double SawtoothRate => risk * Item.BackorderCost;

    /// <summary>The least r that a search may choose.</summary>
    public double LeastReorderPoint
    {
        get
        {
            double least = Item.MinReorderPoint ?? double.NegativeInfinity;
            return IsWhole ? Math.Ceiling(Math.Max(least, LowestWholeNumber)) : least;
        }
    }

    /// <summary>Checks a number of units.</summary>
    public double Amount(double value, string name)
    {
        if (IsWhole && !double.IsInteger(value))
        {
            throw Require.Bad(name, value, "give a whole number for Poisson demand");
        }

        return Require.Finite(value, name);
    }

    /// <summary>Checks a batch. In whole units, ordering up to a level is ordering in batches of one.</summary>
    public double Batch(double size)
    {
        Require.NonNegative(size, "The batch size");
        return Math.Max(IsWhole ? 1 : 0, Amount(size, "The batch size"));
    }

    /// <summary>(9): a review orders if the interval's demand exceeds the position's height above r.</summary>
    public double OrderProbability(double batch, double interval) =>
        AtOneMoment(DemandOver(interval), 0, batch).Unfilled;

    public RnqtResult Measure(double reorderPoint, double batch, double interval) =>
        Result(reorderPoint, batch, interval, OverAnInterval(reorderPoint, batch, interval));

    /// <summary>The policy with the best r for this batch and interval.</summary>
    public RnqtResult Best(double batch, double interval)
    {
        // The search asks for its first and last points twice.
        double latestPoint = double.NaN;
        PositionAverages latest = default;
        PositionAverages Averages(double reorderPoint)
        {
            if (reorderPoint != latestPoint)
            {
                latest = OverAnInterval(reorderPoint, batch, interval);
                latestPoint = reorderPoint;
            }

            return latest;
        }

        // The ready rate less its best value.
        double Excess(double reorderPoint)
        {
            double excess = risk - Averages(reorderPoint).Unfilled;
            return Math.Abs(excess) < RiskTolerance * risk * (1 - risk) ? 0 : excess;
        }

        var (guess, step) = FirstGuess(batch, interval);
        double least = LeastReorderPoint;
        guess = Math.Max(guess, least);
        double best;
        if (IsWhole)
        {
            best = Root.FirstWhole(r => Excess(r + 1) >= 0, Math.Round(guess), Math.Ceiling(step), least);
        }
        else
        {
            best = Excess(guess) < 0 ? Root.From(Excess, guess, step) : Root.From(Excess, guess, -step, least);
        }

        return Result(best, batch, interval, Averages(best));
    }

    private static PositionAverages AtOneMoment(Distribution demand, double reorderPoint, double batch)
    {
        Losses low = demand.At(reorderPoint);
        return batch == 0
            ? new(low.Surplus, low.Loss, low.Survival)
            : PositionAverages.Over(demand, reorderPoint, batch, low);
    }

    // The net stock falls by a Normal amount and two uniform ones. The guess blends what each would call for alone.
    private (double ReorderPoint, double Step) FirstGuess(double batch, double interval)
    {
        double meanTime = Item.LeadTime + (interval / 2);
        double safetyFactor = -StandardNormal.Quantile(risk);
        double noise = deviation * Math.Sqrt(meanTime);
        double range = double.Hypot(batch, rate * interval);
        double safetyStock = Math.CopySign(double.Hypot(safetyFactor * noise, (0.5 - risk) * range), safetyFactor);
        return ((rate * meanTime) - (batch / 2) + safetyStock, (noise / 4) + (range / 50));
    }

    private Distribution DemandOver(double time) =>
        IsWhole ? Distribution.Poisson(rate * time) : new NormalDistribution(rate * time, deviation * Math.Sqrt(time));

    private RnqtResult Result(double reorderPoint, double batch, double interval, PositionAverages mean)
    {
        double withFreeOrders =
            (Item.ReviewCost / interval) + (Item.HoldingCost * mean.Stock) + (Item.BackorderCost * mean.Backlog);
        double orderProbability = OrderProbability(batch, interval);
        return new()
        {
            ReorderPoint = reorderPoint,
            BatchSize = batch,
            ReviewInterval = interval,
            Cost = withFreeOrders + (Item.OrderCost * orderProbability / interval),
            LowerBound = withFreeOrders,
            UpperBound = withFreeOrders + (Item.OrderCost / interval),
            OrderProbability = orderProbability,
            ReadyRate = Math.Clamp(1 - mean.Unfilled, 0, 1),
            MeanStock = mean.Stock,
            MeanBacklog = mean.Backlog,
        };
    }

    // (2) and (4). In u = √(L + t) the integrand bends over a fixed width, where the mean demand passes r and r + Q,
    // and is a polynomial elsewhere.
    private PositionAverages OverAnInterval(double reorderPoint, double batch, double interval)
    {
        double start = Math.Sqrt(Item.LeadTime);
        TimeAxis axis = new(
            start,
            Length: interval / (start + Math.Sqrt(Item.LeadTime + interval)),
            BendWidth: deviation / (2 * rate),
            FirstBend: Math.Sqrt(Math.Max(0, reorderPoint) / rate) - start,
            SecondBend: Math.Sqrt(Math.Max(0, reorderPoint + batch) / rate) - start);

        double stock = 0;
        double backlog = 0;
        double unfilled = 0;
        double from = 0;
        while (from < axis.Length)
        {
            var (to, nodes) = axis.PanelFrom(from);
            foreach (var (node, weight) in Quadrature.Rule(nodes))
            {
                double u = start + double.Lerp(from, to, node);
                double shareOfTime = 2 * u * weight * (to - from) / interval;
                PositionAverages moment = AtOneMoment(DemandOver(u * u), reorderPoint, batch);
                stock += shareOfTime * moment.Stock;
                backlog += shareOfTime * moment.Backlog;
                unfilled += shareOfTime * moment.Unfilled;
            }

            from = to;
        }

        return new(stock, backlog, unfilled);
    }
}
