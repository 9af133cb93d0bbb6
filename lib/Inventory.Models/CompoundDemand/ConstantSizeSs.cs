using Inventory.Models.ContinuousReview;
using Inventory.Models.Numerics;
using static System.FormattableString;

namespace Inventory.Models.CompoundDemand;

/// <summary>When every customer takes the same amount, (s,S) is a (Q,R) policy in whole customers.</summary>
internal sealed class ConstantSizeSs : SsModel
{
    // What rounding may add to a whole count, or take from a service level.
    private const double RoundingSlack = 1e-13;

    // S − s carries the rounding of S, which is up to this share of S.
    private const double LevelRounding = 4e-16;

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
        double batch = Batch(gap - (LevelRounding * Math.Abs(level)));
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
        double sizes = FewestSizes(gap, target, service);
        SsResult multiple = At(sizes * size, gap);
        SsResult oneLess = At((sizes - 1) * size, gap);
        if (service == Service.ReadyRate)
        {
            return multiple.Noting("S is the least multiple of the size that meets the target. "
                + Invariant($"Any S above {oneLess.OrderUpTo:G12} has the same ready rate, ")
                + "since part of a size counts as stock.");
        }

        bool multipleIsLeast = multiple.FillRate <= target + RoundingSlack;

        // A single unit cannot be split, so no customer is served in part.
        bool sellsSingleUnits = size == 1;
        if (multipleIsLeast || sellsSingleUnits)
        {
            return multiple;
        }

        double share = (target - oneLess.FillRate) / (multiple.FillRate - oneLess.FillRate);
        double level = (sizes - 1 + share) * size;
        return At(level, gap).Noting(PartFilledNote(level, multiple.OrderUpTo));
    }

    // The last size in S is worth holding only if the ready rate with it is still below p/(p + h).
    private protected override SsResult Cheapest(double gap)
    {
        double sizes = FewestSizes(gap, CriticalRatio, Service.ReadyRate);
        SsResult best = At((sizes * size) - size, gap);
        return sizes == 1 ? best.AtBound(NoStockNote) : best;
    }

    private protected override SsResult Cheapest()
    {
        double Cost(double batch) => Cheapest(batch * size).Cost;
        bool Rises(double batch) => Cost(batch + Math.Ceiling(batch * LookAhead)) >= Cost(batch);
        double guess = Math.Ceiling(Item.EconomicGap / size);
        return Cheapest(size * Root.FirstWhole(Rises, guess, step: 1, least: 1));
    }

    private static double RoundUp(double count) => Math.Ceiling(count - (RoundingSlack * Math.Abs(count)));

    // The least S, in whole sizes, that meets a target.
    private double FewestSizes(double gap, double target, Service service)
    {
        bool Meets(double sizes) => Achieved(At(sizes * size, gap), service) >= target - RoundingSlack;
        double guess = Math.Round(atRandom.Mean + (target * Batch(gap)));
        return Root.FirstWhole(Meets, guess, step: 1, least: 1);
    }

    private string PartFilledNote(double level, double multiple)
    {
        string note = "This S counts on filling part of a customer's demand. "
            + Invariant($"The least multiple of the size that meets the target is {multiple:G12}");
        double whole = RoundUp(level);
        bool wholeIsLower = double.IsInteger(size) && whole < multiple;
        return wholeIsLower ? Invariant($"{note}, and the least whole number is {whole:G12}.") : $"{note}.";
    }

    // The number of customers whom one order replaces.
    private double Batch(double gap) => Math.Max(1, RoundUp(gap / size));
}
