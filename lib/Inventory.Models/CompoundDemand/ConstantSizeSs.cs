using Inventory.Models.ContinuousReview;
using Inventory.Models.Numerics;

namespace Inventory.Models.CompoundDemand;

/// <summary>When every customer takes the same amount, (s,S) is a (Q,R) policy in whole customers.</summary>
internal sealed class ConstantSizeSs : SsModel
{
    // What rounding may add to a whole count, or take from a service level.
    private const double RoundingSlack = 1e-13;

    // The costs of neighbouring large batches differ by less than rounding, so a search looks this share ahead.
    private const double LookAhead = 1e-6;

    private readonly double size;

    // The number of customers in the lead time before a random instant, and before a customer's arrival.
    private readonly CountLaw atRandom;
    private readonly CountLaw atArrival;

    public ConstantSizeSs(SsItem item)
        : base(item)
    {
        CustomerCount count = new(item);
        size = item.SizeMean;
        atRandom = CountLaw.AtRandom(count);
        atArrival = CountLaw.AtArrival(count);
    }

    // Between two multiples of the size, the backlog and the fill rate are linear in S and the ready rate is flat.
    private protected override SsResult At(double level, double gap)
    {
        double batch = Batch(gap);
        double above = RoundUp(level / size);
        double shareBelow = Math.Max(0, above - (level / size));
        PositionAverages overTime = atRandom.Averages(above, batch);
        double backlog = double.Lerp(overTime.Backlog, atRandom.Averages(above - 1, batch).Backlog, shareBelow);
        double unfilled = double.Lerp(
            atArrival.Averages(above, batch).Unfilled, atArrival.Averages(above - 1, batch).Unfilled, shareBelow);
        return Result(
            level,
            gap,
            meanOrder: batch * size,
            meanShortfall: (atRandom.Mean + ((batch - 1) / 2)) * size,
            backlog: size * backlog,
            fillRate: 1 - unfilled,
            readyRate: 1 - overTime.Unfilled);
    }

    private protected override SsResult Meeting(double gap, double target, Service service)
    {
        bool Meets(double sizes) => Achieved(At(sizes * size, gap), service) >= target - RoundingSlack;
        double guess = Math.Round(atRandom.Mean + (target * Batch(gap)));
        return At(size * Root.FirstWhole(Meets, guess, step: 1, least: 1), gap);
    }

    // The last unit of S is worth holding only if the ready rate with it is still below p/(p + h).
    private protected override SsResult Cheapest(double gap) => At(base.Cheapest(gap).OrderUpTo - size, gap);

    private protected override SsResult Cheapest()
    {
        double Cost(double batch) => Cheapest(batch * size).Cost;
        bool Rises(double batch) => Cost(batch + Math.Ceiling(batch * LookAhead)) >= Cost(batch);
        double guess = Math.Ceiling(Item.EconomicGap / size);
        return Cheapest(size * Root.FirstWhole(Rises, guess, step: 1, least: 1));
    }

    private static double RoundUp(double count) => Math.Ceiling(count - (RoundingSlack * Math.Abs(count)));

    // The number of customers whom one order replaces.
    private double Batch(double gap) => Math.Max(1, RoundUp(gap / size));
}
