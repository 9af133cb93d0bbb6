using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.PeriodicReview;

/// <summary>Averages over one review interval of an (r,nQ,T) policy, whose position is uniform above r after each review.</summary>
internal sealed class ReviewCycle
{
    private readonly double rate;
    private readonly double deviation;
    private readonly double risk;

    public ReviewCycle(RnqtItem item)
    {
        IsWhole = Distribution.Key(item.Demand.Family) switch
        {
            "normal" => false,
            "poisson" => true,
            _ => throw new ArgumentException($"The distribution is '{item.Demand.Family}'; choose normal or poisson."),
        };
        (Item, rate) = (item, Require.Positive(item.Demand.Rate, "The demand rate"));
        deviation = Require.Positive(item.Demand.Over(1).StandardDeviation, "The deviation of demand");
        Require.NonNegative(item.LeadTime, "The lead time");
        Require.NonNegative(item.ReviewCost, "The review cost");
        Require.NonNegative(item.OrderCost, "The order cost");
        Require.Finite(item.MinReorderPoint ?? 0, "The least reorder point");
        risk = Require.Positive(item.HoldingCost, "The holding cost") / (item.HoldingCost + Require.Positive(item.BackorderCost, "The backorder cost"));
        if (risk is < 1e-9 or > 1 - 1e-9)
        {
            throw Require.Bad("The backorder cost", item.BackorderCost, "give one within a factor of 1e9 of the holding cost");
        }
    }

    public RnqtItem Item { get; }

    public bool IsWhole { get; }

    /// <summary>hp/(h + p). A net stock spread evenly over a range costs at least half this times the range.</summary>
    public double SawtoothRate => risk * Item.BackorderCost;

    public double Amount(double value, string name) =>
        !IsWhole || double.IsInteger(value) ? Require.Finite(value, name) : throw Require.Bad(name, value, "give a whole number for Poisson demand");

    // In whole units, ordering up to a level is ordering in batches of one.
    public double Batch(double size) => Math.Max(IsWhole ? 1 : 0, Amount(Require.NonNegative(size, "The batch size"), "The batch size"));

    /// <summary>(9): a review orders if the interval's demand exceeds the position's height above r.</summary>
    public double OrderProbability(double batch, double interval) => Averages(Over(interval), 0, batch).Unfilled;

    public RnqtResult Measure(double reorderPoint, double batch, double interval) => Result(reorderPoint, batch, interval, Averages(reorderPoint, batch, interval));

    public RnqtResult Best(double batch, double interval)
    {
        // The net stock falls by a Normal amount and two uniform ones. The guess blends what each would call for alone.
        double time = Item.LeadTime + (interval / 2), z = -StandardNormal.Quantile(risk), range = double.Hypot(batch, rate * interval);
        double noise = deviation * Math.Sqrt(time), guess = (rate * time) - (batch / 2) + Math.CopySign(double.Hypot(z * noise, (0.5 - risk) * range), z);
        double step = (noise / 4) + (range / 50), least = Item.MinReorderPoint ?? double.NegativeInfinity;
        (double At, PositionAverages Value) last = (double.NaN, default);
        PositionAverages Cached(double r) => (last = r == last.At ? last : (r, Averages(r, batch, interval))).Value;
        double Excess(double r) => risk - Cached(r).Unfilled is var excess && Math.Abs(excess) < 1e-10 * risk * (1 - risk) ? 0 : excess;

        guess = Math.Max(guess, least);
        double best = IsWhole ? Root.FirstWhole(r => Excess(r + 1) >= 0, Math.Round(guess), Math.Ceiling(step), least = Math.Ceiling(Math.Max(least, -1e15)))
            : Excess(guess) < 0 ? Root.From(Excess, guess, step) : Root.From(Excess, guess, -step, least);
        return Result(best, batch, interval, Cached(best)) with { Outcome = best == least ? Outcome.AtBound : Outcome.Interior };
    }

    private static PositionAverages Averages(Distribution demand, double reorderPoint, double batch) => demand.At(reorderPoint) is var low && batch == 0
        ? new(low.Surplus, low.Loss, low.Survival)
        : PositionAverages.Over(demand, reorderPoint, batch, low);

    private Distribution Over(double time) => IsWhole ? Distribution.Poisson(rate * time) : new NormalDistribution(rate * time, deviation * Math.Sqrt(time));

    private RnqtResult Result(double reorderPoint, double batch, double interval, PositionAverages mean)
    {
        double lower = (Item.ReviewCost / interval) + (Item.HoldingCost * mean.Stock) + (Item.BackorderCost * mean.Backlog), probability = OrderProbability(batch, interval);
        return new()
        {
            ReorderPoint = reorderPoint,
            BatchSize = batch,
            ReviewInterval = interval,
            Cost = lower + (Item.OrderCost * probability / interval),
            LowerBound = lower,
            UpperBound = lower + (Item.OrderCost / interval),
            OrderProbability = probability,
            ReadyRate = Math.Clamp(1 - mean.Unfilled, 0, 1),
            MeanStock = mean.Stock,
            MeanBacklog = mean.Backlog,
        };
    }

    // (2) and (4). In u = √(L + t) the integrand bends over a fixed width, where the mean demand passes r and r + Q, and is a polynomial elsewhere.
    private PositionAverages Averages(double reorderPoint, double batch, double interval)
    {
        double start = Math.Sqrt(Item.LeadTime), length = interval / (start + Math.Sqrt(Item.LeadTime + interval)), width = deviation / (2 * rate), reach = 14 * width;
        double low = Math.Sqrt(Math.Max(0, reorderPoint) / rate) - start, high = Math.Sqrt(Math.Max(0, reorderPoint + batch) / rate) - start;
        double stock = 0, backlog = 0, unfilled = 0;
        for (double from = 0, to; from < length; from = to)
        {
            double bend = from < low + reach ? low : from < high + reach ? high : double.PositiveInfinity;
            bool flat = from < bend - reach - width;

            // Near u = 0 the bend sharpens, so the panels there grow from small.
            double span = Math.Min(12 * width, 3 * Math.Max(start + from, Math.Min(width, length) / 64));
            to = Math.Min(length, flat ? bend - reach : Math.Max(from + span, from * (1 + 1e-12)));
            foreach (var (node, weight) in Quadrature.Rule(flat ? 3 : (int)Math.Min(24, 5 + (1.5 * (to - from) / Math.Min(width, span / 8)))))
            {
                double u = start + double.Lerp(from, to, node), share = 2 * u * weight * (to - from) / interval;
                PositionAverages at = Averages(Over(u * u), reorderPoint, batch);
                (stock, backlog, unfilled) = (stock + (share * at.Stock), backlog + (share * at.Backlog), unfilled + (share * at.Unfilled));
            }
        }

        return new(stock, backlog, unfilled);
    }
}
