using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;

namespace Inventory.Models.CompoundDemand;

/// <summary>One law of a <see cref="CustomerCount"/>, as a mixture of its table and its tail.</summary>
internal sealed class CountLaw
{
    private readonly Distribution tabled;

    // The count's excess over the start of the tail, if it is in the tail.
    private readonly Distribution? excess;
    private readonly double tailStart;
    private readonly double tailMass;

    private CountLaw(CustomerCount count, double[] masses, double tailMass)
    {
        tabled = Distribution.Empirical(masses.Select((mass, i) => ((double)(count.First + i), Math.Max(0, mass))));
        Mean = tabled.Mean;
        if (count.Tail is { } tail)
        {
            // The geometric law is the negative binomial of shape 1.
            excess = Distribution.NegativeBinomial(tail.MeanExcess, Math.Sqrt(tail.MeanExcess / tail.Hazard));
            tailStart = tail.Start;
            this.tailMass = tailMass;
            Mean = double.Lerp(tabled.Mean, tailStart + excess.Mean, tailMass);
        }
    }

    public double Mean { get; }

    public static CountLaw AtRandom(CustomerCount count) => new(count, count.AtRandom, count.Tail?.AtRandom ?? 0);

    public static CountLaw AtArrival(CustomerCount count) => new(count, count.AtArrival, count.Tail?.AtArrival ?? 0);

    /// <summary>Over the positions top − batch + 1 … top.</summary>
    public PositionAverages Averages(double top, double batch)
    {
        PositionAverages inTable = Averages(tabled, top, batch);
        if (excess is null)
        {
            return inTable;
        }

        PositionAverages inTail = Averages(excess, top - tailStart, batch);
        return new(
            double.Lerp(inTable.Stock, inTail.Stock, tailMass),
            double.Lerp(inTable.Backlog, inTail.Backlog, tailMass),
            double.Lerp(inTable.Unfilled, inTail.Unfilled, tailMass));
    }

    private static PositionAverages Averages(Distribution count, double top, double batch) =>
        PositionAverages.Over(count, top - batch, batch, count.At(top - batch));
}
