using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.CompoundDemand;

/// <summary>When every customer takes the same amount, (s,S) is a (Q,R) policy in whole customers.</summary>
internal sealed class ConstantSizeSs : SsModel
{
    private readonly double unit;
    private readonly Distribution atRandom;
    private readonly Distribution atArrival;

    public ConstantSizeSs(SsItem item)
        : base(item)
    {
        CustomerCount count = new(item);
        Distribution Law(double[] masses) => Distribution.Empirical(masses.Select((mass, i) => ((double)(count.First + i), Math.Max(0, mass))));
        (unit, atRandom, atArrival) = (item.SizeMean, Law(count.AtRandom), Law(count.AtArrival));
    }

    private protected override SsResult At(double level, double gap)
    {
        double batch = Batch(gap), above = RoundUp(level / unit), share = Math.Max(0, above - (level / unit));
        PositionAverages Over(Distribution count, double top) => PositionAverages.Over(count, top - batch, batch, count.At(top - batch));
        return Result(
            level,
            gap,
            batch * unit,
            (atRandom.Mean + ((batch - 1) / 2)) * unit,
            unit * double.Lerp(Over(atRandom, above).Backlog, Over(atRandom, above - 1).Backlog, share),
            1 - double.Lerp(Over(atArrival, above).Unfilled, Over(atArrival, above - 1).Unfilled, share),
            1 - Over(atRandom, above).Unfilled);
    }

    private protected override SsResult Meeting(double gap, double target, bool ofDemand)
    {
        bool Meets(double top) => At(top * unit, gap) is var result && (ofDemand ? result.FillRate : result.ReadyRate) >= target - 1e-13;
        return At(unit * Root.FirstWhole(Meets, Math.Round(atRandom.Mean + (target * Batch(gap))), 1, 1), gap);
    }

    // The last unit of S is worth holding only if the ready rate with it is still below p/(p + h).
    private protected override SsResult Cheapest(double gap) => At(base.Cheapest(gap).OrderUpTo - unit, gap);

    private protected override SsResult Cheapest()
    {
        double Cost(double batch) => Cheapest(batch * unit).Cost;
        return Cheapest(unit * Root.FirstWhole(batch => Cost(batch + Math.Ceiling(batch * 1e-6)) >= Cost(batch), Math.Ceiling(Item.EconomicGap / unit), 1, 1));
    }

    private static double RoundUp(double count) => Math.Ceiling(count - (1e-13 * Math.Abs(count)));

    private double Batch(double gap) => Math.Max(1, RoundUp(gap / unit));
}
